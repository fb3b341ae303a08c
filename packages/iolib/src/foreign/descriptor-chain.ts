// Judges frames that have a length in front and nothing behind, as IBM's variable blocks and records have.
//
// Such a frame is whole if another starts where it ends. In text or reals that settles it, since nothing there looks
// like a descriptor word. In small integers nearly everything does: a descriptor is only a short number and two zero
// bytes. So a descriptor counts as evidence only if the file has used its length before, or if that is of the usual
// size and unlike the imitations around it. Failing that, it must lead to one that counts, or start a long chain.
import type { RecordChain } from '@coslib/syslib/buffers';

/** The frame at a position: where it ends, `cut` if the input stops inside it, or `end` at the input's end. */
export type NextAt = (position: number) => number | 'cut' | 'end' | undefined;

const LONG_CHAIN = 12;
const DESCRIPTOR = 4;
const SAMPLED_BYTES = 128;
/** Fewer descriptors than this in the sample may be those of short records. */
const MANY_IMITATIONS = 6;

export class DescriptorChain {
  readonly #nextAt: NextAt;
  readonly #lengthAt: (position: number) => number;
  readonly #lengths: RecordChain;
  readonly #isBlocked: boolean;

  /**
   * @param lengthAt The length in a descriptor word, and a number below 1 for any other four bytes.
   * @param isBlocked Each frame holds records whose lengths add up to its own, which chance seldom manages twice running.
   */
  constructor(nextAt: NextAt, lengthAt: (position: number) => number, lengths: RecordChain, isBlocked: boolean) {
    this.#isBlocked = isBlocked;
    this.#nextAt = nextAt;
    this.#lengthAt = lengthAt;
    this.#lengths = lengths;
  }

  /** Whether a frame that ends at `end` is vouched for by what follows it. */
  confirms(end: number): boolean {
    for (let [at, frames, zeros] = [end, 0, 0]; frames < LONG_CHAIN && zeros < LONG_CHAIN; ) {
      const length = this.#lengthAt(at);
      if (length > DESCRIPTOR && this.#lengths.isFamiliar(length)) return true;
      const next = this.#nextAt(at);
      if (next === 'end') return true;
      // The damage may lie further into a block whose own descriptor is sound.
      if (next === undefined)
        return (
          this.#isBlocked &&
          length > DESCRIPTOR &&
          this.#lengths.isUsual(length) &&
          typeof this.#nextAt(at + length) === 'number'
        );
      // Less than a descriptor is left, so this is as good as the end.
      if (next === 'cut') return length < 1 || this.#isEvidence(at);
      if (this.#isEvidence(at) || (length > DESCRIPTOR && this.#isLikeNext(length, next))) return true;
      // Where lengths count the data alone, zeros read as empty records.
      zeros = length < 1 ? zeros + 1 : 0;
      if (zeros === 0 && ++frames === (this.#isBlocked ? 2 : LONG_CHAIN)) return true;
      at = next;
    }
    return false;
  }

  /** Whether reading can start again at a place. */
  startsAt(at: number): boolean {
    const next = this.#nextAt(at);
    if (typeof next !== 'number' || next - at <= DESCRIPTOR || !this.confirms(next)) return false;
    // A false frame often ends just where a true one starts, so a sound chain does not speak for its first frame.
    return (
      this.#isEvidence(at) || this.#isLikeNext(next - at, next) || (this.#isBlocked && this.#lengths.isUsual(next - at))
    );
  }

  #isLikeNext(length: number, next: number): boolean {
    return this.#lengthAt(next) === length && this.#lengths.isUsual(length);
  }

  #isEvidence(at: number): boolean {
    const length = this.#lengthAt(at);
    if (length <= DESCRIPTOR) return false;
    if (this.#lengths.isFamiliar(length)) return true;
    let [imitations, similar] = [0, 0];
    for (let near = Math.max(0, at - SAMPLED_BYTES); near < at + SAMPLED_BYTES; near++) {
      // A block's first record starts four bytes in, and its descriptors overlap.
      const other = near > at - DESCRIPTOR && near < at + 2 * DESCRIPTOR ? 0 : this.#lengthAt(near);
      if (other > DESCRIPTOR) imitations++;
      if (Math.abs(other - length) <= length / 8) similar++;
    }
    return imitations < MANY_IMITATIONS || (similar === 0 && this.#lengths.isUsual(length));
  }
}
