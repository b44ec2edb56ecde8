/**
 * Finds a few codes in a stream that is not being decoded, such as one on its way to the printer.
 * It holds back the bytes that may be the start of a code, so the stream can be split anywhere.
 */
export class CodeMatcher {
  /** The start of a code, as a byte string. */
  held = '';
  private readonly starts = new Set<string>();
  private readonly firstBytes = new Uint8Array(256);

  /** Each code is a byte string. */
  constructor(private readonly codes: readonly string[]) {
    for (const code of codes) {
      for (let end = 1; end <= code.length; end++) this.starts.add(code.slice(0, end));
      this.firstBytes[code.charCodeAt(0)] = 1;
    }
  }

  /** Whether `held` is a whole code. Take it, or release it, before the next byte. */
  get hasCode(): boolean {
    return this.held !== '' && this.codes.includes(this.held);
  }

  /** Takes a byte, and hands `release` each one that turns out to be no part of a code. */
  push(byte: number, release?: (byte: number) => void): void {
    if (this.held === '' && this.firstBytes[byte] !== 1) {
      release?.(byte);
      return;
    }
    let candidate = this.held + String.fromCharCode(byte);
    for (; candidate !== '' && !this.starts.has(candidate); candidate = candidate.slice(1))
      release?.(candidate.charCodeAt(0));
    this.held = candidate;
  }

  /** Gives up on what is held, and hands it to `release`. */
  flush(release?: (byte: number) => void): void {
    const { held } = this;
    this.held = '';
    for (let i = 0; i < held.length; i++) release?.(held.charCodeAt(i));
  }
}
