// Ways to look twice at a source that can be read only once.
import { type ByteSource, MemoryStorage, type Storage } from '@coslib/syslib/blocked';
import { badArgument, describeValue } from '@coslib/word/library';

/** Bytes to read. With a `size` they can be read anywhere; without, only in order, like a pipe. */
export interface Source extends ByteSource {
  readonly size?: number | undefined;
}

export function toSource(routine: string, input: Source | Uint8Array): Source {
  if (input instanceof Uint8Array) return new MemoryStorage(input);
  if (typeof input?.read === 'function') return input;
  throw badArgument(routine, `the input must be a Uint8Array or a source, not ${describeValue(input)}`);
}

/** Keeps a copy of what it reads from a pipe, so that it can be read anywhere, until `release`. */
export class KeptSource implements ByteSource {
  readonly #pipe: ByteSource;
  readonly #kept: Storage;
  readonly #chunk = new Uint8Array(262_144);
  #released = false;
  #ended = false;

  constructor(pipe: ByteSource, kept: Storage = new MemoryStorage()) {
    this.#pipe = pipe;
    this.#kept = kept;
  }

  /** What follows the bytes kept so far is passed straight through. */
  release(): void {
    this.#released = true;
  }

  read(target: Uint8Array, position: number): number {
    while (!this.#released && !this.#ended && position >= this.#kept.size) {
      const count = this.#pipe.read(this.#chunk, this.#kept.size);
      this.#kept.write(this.#chunk.subarray(0, count), this.#kept.size);
      this.#ended = count === 0;
    }
    if (position < this.#kept.size) return this.#kept.read(target, position);
    return this.#ended ? 0 : this.#pipe.read(target, position);
  }
}
