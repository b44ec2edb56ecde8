const EMPTY = new Uint8Array();

/** Bytes that wait their turn, kept in the pieces that they came in. */
export class ByteQueue {
  length = 0;
  private pieces: Uint8Array[] = [];

  push(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    this.pieces.push(bytes);
    this.length += bytes.length;
  }

  /** Up to `limit` bytes from the front, which stay in the queue. */
  peek(limit: number): Uint8Array {
    return this.pieces[0]?.subarray(0, limit) ?? EMPTY;
  }

  /** Removes no more than `peek` gave. */
  drop(count: number): void {
    const [first = EMPTY] = this.pieces;
    if (count < first.length) this.pieces[0] = first.subarray(count);
    else this.pieces.shift();
    this.length -= count;
  }

  clear(): void {
    this.pieces = [];
    this.length = 0;
  }
}
