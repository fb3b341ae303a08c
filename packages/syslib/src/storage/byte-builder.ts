/** Bytes gathered piece by piece in a buffer that is reused. */
export class ByteBuilder {
  /** The buffer, which is replaced when it grows. */
  bytes: Uint8Array = new Uint8Array(256);
  /** How many of its bytes are in use. Set it to 0 to start again. */
  length = 0;

  /**
   * Makes room in `bytes`, for a caller that stores there itself.
   *
   * @param count The bytes that must fit after `length`.
   */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(this.length + count, this.length + Math.min(this.length, 2 ** 28)));
    grown.set(this.view());
    this.bytes = grown;
  }

  /**
   * Adds a copy of some bytes.
   *
   * @param source Holds them.
   * @param start The index of the first. Default 0.
   * @param end The index after the last. Default the end of `source`.
   */
  append(source: Uint8Array, start = 0, end: number = source.length): void {
    this.reserve(end - start);
    this.bytes.set(source.subarray(start, end), this.length);
    this.length += end - start;
  }

  /**
   * Gives the bytes gathered, without copying them.
   *
   * @returns A view that is good until the next change.
   */
  view(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  /**
   * Gives the bytes gathered, and starts again.
   *
   * @returns A copy of them.
   */
  take(): Uint8Array {
    const bytes = this.bytes.slice(0, this.length);
    this.length = 0;
    return bytes;
  }
}
