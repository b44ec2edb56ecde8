import type { Driver, Port, UnixPort } from './binding';

type Callback<Result> = (error: Error | null, result: Result) => void;

/** The functions of serialport's Windows addon that its binding wraps in promises. */
export interface WindowsAddon {
  read(handle: number, buffer: Buffer, offset: number, length: number, done: Callback<number>): void;
  write(handle: number, buffer: Buffer, done: Callback<void>): void;
}

/**
 * serialport reports reads and writes straight from the event loop, outside any callback scope. Node 26
 * then runs no promise continuation until something else wakes it, so this settles on an immediate.
 */
function fromNativeCallback<Result>(start: (done: Callback<Result>) => void): Promise<Result> {
  return new Promise((resolve, reject) =>
    start((error, result) => setImmediate(() => (error ? reject(error) : resolve(result)))),
  );
}

/** Rejects if the port hangs up or is closed. */
export async function readable(port: UnixPort): Promise<void> {
  descriptorOf(port);
  await fromNativeCallback((done) => port.poller.once('readable', (error) => done(error, undefined)));
}

/** Throws once the port is closed, when nothing of the addon may be called for it. */
export function descriptorOf({ fd }: Port): number {
  if (fd === null) throw new Error('The port is closed.');
  return fd;
}

/** The Windows binding hides the callbacks of its reads and writes, so these go to the addon. */
export function withPromptTransfers(driver: Driver, addon: WindowsAddon): Driver {
  return {
    list: () => driver.list(),
    async open(options) {
      const port = await driver.open(options);
      port.read = async (buffer, offset, length) => ({
        buffer,
        bytesRead: await fromNativeCallback<number>((done) =>
          addon.read(descriptorOf(port), buffer, offset, length, done),
        ),
      });
      port.write = async (buffer) => {
        // The addon never finishes an empty write.
        if (buffer.length > 0)
          await fromNativeCallback((done) => addon.write(descriptorOf(port), buffer, done));
      };
      return port;
    },
  };
}
