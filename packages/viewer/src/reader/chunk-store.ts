const CHUNK_BYTES = 1_048_576;

/** Bytes in memory that grow without being moved. */
export class ChunkStore {
  size = 0;

  readonly #chunks: Uint8Array<ArrayBuffer>[] = [];
  readonly #limit: number;
  readonly #whenFull: string;

  /** A write beyond `limit` throws `whenFull`. */
  constructor(limit: number, whenFull: string) {
    this.#limit = limit;
    this.#whenFull = whenFull;
  }

  read(target: Uint8Array, position: number): number {
    if (position >= this.size) return 0;
    const from = position % CHUNK_BYTES;
    const chunk = this.#chunks[Math.floor(position / CHUNK_BYTES)];
    const part = chunk.subarray(from, from + Math.min(target.length, this.size - position));
    target.set(part);
    return part.length;
  }

  write(bytes: Uint8Array, position: number): void {
    if (position + bytes.length > this.size) this.truncate(position + bytes.length);
    for (let done = 0; done < bytes.length; ) {
      const from = (position + done) % CHUNK_BYTES;
      this.#chunks[Math.floor((position + done) / CHUNK_BYTES)].set(
        bytes.subarray(done, done + CHUNK_BYTES - from),
        from,
      );
      done += CHUNK_BYTES - from;
    }
  }

  truncate(size: number): void {
    if (size > this.#limit) throw new Error(this.#whenFull);
    while (this.#chunks.length * CHUNK_BYTES < size) this.#chunks.push(new Uint8Array(CHUNK_BYTES));
    this.size = size;
  }

  close(): void {
    this.#chunks.length = this.size = 0;
  }

  toBlob(): Blob {
    return new Blob(this.#chunks.map((chunk, i) => chunk.subarray(0, this.size - i * CHUNK_BYTES)));
  }
}
