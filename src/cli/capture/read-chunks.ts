import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { InputError } from '../errors';

/** Undefined for standard input, and for a file whose reading will say what is wrong. */
export const lengthOfFile = (file: string): number | undefined =>
  file !== '-' && existsSync(file) ? statSync(file).size : undefined;

/** Gives plain `Uint8Array`s: a mix of those and `Buffer`s would slow the decoder's inner loops. */
export async function* readChunks(
  file: string,
  name: string,
  memory: () => Uint8Array,
): AsyncGenerator<Uint8Array> {
  try {
    if (file !== '-') yield* readFile(file, memory);
    else
      for await (const chunk of process.stdin as AsyncIterable<Buffer>)
        yield new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.length);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `${name} cannot be read: ${getSystemErrorMap().get(errno)?.[1] ?? message}. Check the path.`,
    );
  }
}

/** There is nothing else to do meanwhile, and blocking reads are faster than a stream. */
function* readFile(path: string, memory: () => Uint8Array): Generator<Uint8Array> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = memory();
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
