/** Where bytes come from. A reader that never seeks asks for consecutive positions, so a pipe will do. */
export interface ByteSource {
  /** Fills the start of `target` from `position` on and returns the count, which is 0 only at the end. */
  read(target: Uint8Array, position: number): number;
}

/** Where bytes go. A writer that starts at the beginning gives consecutive positions, so a pipe will do. */
export interface ByteSink {
  /** Takes all of `bytes`, which the caller may reuse afterwards. */
  write(bytes: Uint8Array, position: number): void;
}

/** Bytes that can be read and written anywhere. A write beyond the end fills the gap with zeros. */
export interface Storage extends ByteSource, ByteSink {
  readonly size: number;
  /** Cuts the bytes to `size`, or extends them with zeros. */
  truncate(size: number): void;
  close(): void;
}
