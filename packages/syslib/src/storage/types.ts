/** Where bytes come from. A reader that never seeks asks for consecutive positions, so a pipe will do. */
export interface ByteSource {
  /**
   * Fills the start of an array. It may deliver less than there is.
   *
   * @param target Receives up to as many bytes as it holds.
   * @param position The first byte to read, from 0.
   * @returns The count, which is 0 only at the end.
   */
  read(target: Uint8Array, position: number): number;
}

/** Where bytes go. A writer that starts at the beginning gives consecutive positions, so a pipe will do. */
export interface ByteSink {
  /**
   * Takes all of some bytes.
   *
   * @param bytes The bytes, which the caller may reuse afterwards.
   * @param position Where the first goes, from 0.
   */
  write(bytes: Uint8Array, position: number): void;
}

/** Bytes that can be read and written anywhere. A write beyond the end fills the gap with zeros. */
export interface Storage extends ByteSource, ByteSink {
  /** The length in bytes. */
  readonly size: number;
  /**
   * Cuts the bytes to `size`, or extends them with zeros.
   *
   * @param size The new length in bytes.
   */
  truncate(size: number): void;
  /** Frees whatever holds the bytes. */
  close(): void;
}
