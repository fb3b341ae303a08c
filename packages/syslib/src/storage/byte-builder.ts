/** Bytes gathered piece by piece in a buffer that is reused. */
export class ByteBuilder {
  bytes: Uint8Array = new Uint8Array(256);
  length = 0;

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(this.length + count, this.length + Math.min(this.length, 2 ** 28)));
    grown.set(this.view());
    this.bytes = grown;
  }

  append(source: Uint8Array, start = 0, end: number = source.length): void {
    this.reserve(end - start);
    this.bytes.set(source.subarray(start, end), this.length);
    this.length += end - start;
  }

  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /** Returns a copy of the bytes and starts again. */
  take(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}
