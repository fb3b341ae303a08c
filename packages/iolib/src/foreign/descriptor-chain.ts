// Judges frames that have a length in front and nothing behind, as IBM's variable blocks and records have.
//
// Such a frame is whole if another starts where it ends. In text or reals that settles it, since nothing there looks
// like a descriptor word. In small integers nearly everything does: a descriptor is only a short number and two zero
// bytes. So each descriptor has odds of being true, and those along a chain multiply. A frame near damage is dropped if
// the odds are poor, and kept with a doubt if they are good but not overwhelming.
import { DESCRIPTOR, DescriptorOdds, type LengthAt } from './descriptor-odds.ts';

/** The frame at a position: where it ends, `cut` if the input stops inside it, or `end` at the input's end. */
export type NextAt = (position: number) => number | 'cut' | 'end' | undefined;

/** Whether the frames at two positions could follow each other, as whole records or as segments of a spanned one. */
export type IsInOrder = (first: number, second: number) => boolean;

export type Belief = 'sure' | 'doubtful' | 'false';

/** Descriptors that each lead to the next. */
interface Chain {
  readonly starts: readonly number[];
  /** It is too long to be chance, or it runs to the end of the input. */
  readonly isUnbroken: boolean;
  /** If it does the latter: where the input ends, and how many bytes, fewer than a descriptor's, are left over. */
  readonly ending?: { readonly at: number; readonly spare: number };
  /** The lengths far along an unbroken chain, by when any false start has joined the true frames. */
  readonly later: readonly number[];
}

/** Odds, as powers of two: to keep a frame, to have no doubt of it, and to pick one place out of all that are tried. */
const LIKELY = 1;
const SURE = 13;
const CONVINCING = 24;
/** The odds to start again at a frame of an unusual length, or inside one that the input's end cuts short. */
const FAIRLY_SURE = 7;
/** The odds against an unbroken chain at which a better one is looked for, and at which it is doubted by itself. */
const ODD = -3;
const STRANGE = -22;
/** For a block whose records' lengths add up to its own. */
const FILLED_BLOCK = 7;
const LONG_CHAIN = 32;
const LONG_BLOCKED_CHAIN = 4;
const FAMILIAR_RUN = 4;
/** Where lengths count the data alone, zeros read as empty records. So many in a row are damage. */
const ZEROED = 12;

export class DescriptorChain {
  readonly #nextAt: NextAt;
  readonly #lengthAt: LengthAt;
  readonly #isInOrder: IsInOrder;
  readonly #odds: DescriptorOdds;
  readonly #isBlocked: boolean;
  /** Frames that start before this are in doubt. */
  #doubtedTo = 0;

  /** `isBlocked` if each frame holds records whose lengths add up to its own. */
  constructor(nextAt: NextAt, lengthAt: LengthAt, isInOrder: IsInOrder, isBlocked: boolean) {
    this.#isBlocked = isBlocked;
    this.#nextAt = nextAt;
    this.#lengthAt = lengthAt;
    this.#isInOrder = isInOrder;
    this.#odds = new DescriptorOdds(lengthAt, isBlocked);
  }

  /** Judges the next frame to be read by what follows it, and learns from it if it is kept. */
  judge(start: number, end: number): Belief {
    const belief = this.#isFamiliarRun(end) ? 'sure' : this.#weigh(start, end);
    if (belief !== 'false') this.#odds.remember(start, end - start);
    return belief === 'sure' && start < this.#doubtedTo ? 'doubtful' : belief;
  }

  /** Forgets the doubts about the frames ahead, when reading moves elsewhere. */
  forgetDoubts(): void {
    this.#doubtedTo = 0;
  }

  /**
   * Whether reading can start again at a place. If so, its first frames may be in doubt.
   *
   * @param mayBeTruncated The place is inside a frame that runs past the end of the input, which may be all the damage.
   */
  startsAt(at: number, mayBeTruncated: boolean): boolean {
    const next = this.#nextAt(at);
    if (typeof next !== 'number' || next - at <= DESCRIPTOR) return false;
    const { starts, isUnbroken, ending, later } = this.#chainFrom(at);
    if (starts.length < 2 && !isUnbroken) return false;
    let bits = 0;
    let sureFrom: number | undefined;
    for (const start of starts) {
      bits += this.#bitsFor(start, later);
      // A false frame often ends just where a true one starts, so a sound chain does not speak for its first frames.
      if (bits < LIKELY && !(later.length > 0 && later.every((length) => length === next - at))) return false;
      if (bits >= SURE) sureFrom ??= start;
      if (bits >= CONVINCING) break;
    }
    // Among so many places, some false frame will end near the end of the input, and now and then exactly there.
    if (bits < CONVINCING && (!isUnbroken || ending?.spare)) return false;
    if (bits < FAIRLY_SURE && mayBeTruncated && ending) return false;
    const first = this.#bitsFor(at, later);
    if (first < FAIRLY_SURE && this.#odds.isUnusual(next - at) && !later.includes(next - at)) return false;
    if (first < CONVINCING && this.#rivalBits(at, starts.slice(0, 2).concat(next), later) > first) return false;
    this.#doubtedTo = sureFrom ?? starts[ending ? starts.length - 1 : starts.length >> 1] + 1;
    return true;
  }

  #isFamiliarRun(from: number): boolean {
    for (let [at, frames] = [from, 0]; frames < (this.#isBlocked ? 2 : FAMILIAR_RUN); frames++) {
      const length = this.#lengthAt(at);
      if (!this.#odds.isFamiliar(length)) return false;
      at += length;
    }
    return true;
  }

  #weigh(start: number, end: number): Belief {
    if (this.#lengthAt(end) > DESCRIPTOR && this.#bitsFor(end) >= SURE) return 'sure';
    const chain = this.#chainFrom(end, start);
    if (chain.isUnbroken) return this.#weighUnbroken(start, chain);
    // The damage begins in one of the chain's frames, or else in this one. Each place has the odds of those before it.
    let [bits, odds] = [0, 0];
    const before = [end - start];
    for (const at of chain.starts) {
      bits += this.#bitsFor(at, before);
      odds += 2 ** bits;
      before.push(this.#lengthAt(at));
    }
    if (odds >= 2 ** SURE) return 'sure';
    // At the start of a file the odds are a poor guide, and no reason to drop what a chain leads on from.
    const leadsOn = before.length > 3 && before.slice(0, 4).every((length) => length > DESCRIPTOR);
    return odds >= 2 ** LIKELY || (this.#odds.isUntaught && leadsOn) ? 'doubtful' : 'false';
  }

  /** False frames can bridge damage, and leave no break. They show by their odd lengths, and by what they leap over. */
  #weighUnbroken(start: number, { starts, ending, later }: Chain): Belief {
    let [bits, least, oddFrames] = [0, 0, 0];
    const others = [...later];
    for (let i = 0; i < starts.length && bits <= 0; i++) {
      bits += this.#bitsFor(starts[i], others);
      others.push(this.#lengthAt(starts[i]));
      if (bits < least) [least, oddFrames] = [bits, i + 1];
    }
    if (least > ODD) return 'sure';
    const goal = starts[oddFrames] ?? ending?.at;
    const rival = goal === undefined ? 0 : this.#rivalBits(start, [...starts.slice(0, oddFrames), goal], later);
    if (rival > 0 && rival - least >= CONVINCING) return 'false';
    // Odd lengths that go on as far as was looked are the file's new habit, or its trailers.
    if (least - rival > STRANGE || oddFrames === starts.length) return 'sure';
    this.#doubtedTo = Math.max(this.#doubtedTo, starts[oddFrames]);
    return 'doubtful';
  }

  /** The best odds of other frames that start after `from` and lead to the last of `starts`, or 0. */
  #rivalBits(from: number, starts: readonly number[], later: readonly number[]): number {
    const goal = starts[starts.length - 1];
    const places: [at: number, next: number][] = [];
    for (let at = from + 1; at < goal; at++) {
      const length = this.#lengthAt(at);
      if (length > DESCRIPTOR && at + length <= goal && !starts.includes(at)) places.push([at, at + length]);
    }
    const bitsFrom = new Map([[goal, 0]]);
    let best = 0;
    for (const [at, next] of places.reverse()) {
      const rest = bitsFrom.get(next);
      if (rest === undefined || this.#nextAt(at) !== next) continue;
      const bits = rest + this.#bitsFor(at, later);
      if (bits > 0) bitsFrom.set(at, bits);
      best = Math.max(best, bits);
    }
    return best;
  }

  #bitsFor(at: number, others?: readonly number[]): number {
    const isFilled = this.#isBlocked && this.#lengthAt(at) > DESCRIPTOR && typeof this.#nextAt(at) === 'number';
    return this.#odds.bitsFor(at, others) + (isFilled ? FILLED_BLOCK : 0);
  }

  /** The chain from `first`. The frame at `before`, if one is given, leads to it. */
  #chainFrom(first: number, before?: number): Chain {
    const starts: number[] = [];
    const lengths: number[] = [];
    const long = this.#isBlocked ? LONG_BLOCKED_CHAIN : LONG_CHAIN;
    const ended = (isUnbroken: boolean, ending?: Chain['ending']): Chain => {
      return { starts, isUnbroken, ending, later: isUnbroken ? lengths.slice(long / 2) : [] };
    };
    for (let [at, zeros] = [first, 0]; lengths.length < long; ) {
      const [length, next] = [this.#lengthAt(at), this.#nextAt(at)];
      // If less than a descriptor is left, that is as good as the end.
      if (next === 'end' || (next === 'cut' && length < 1)) return ended(true, this.#endingAfter(at));
      const previous = starts.at(-1) ?? before;
      const isInOrder = previous === undefined || this.#isInOrder(previous, at);
      if (!isInOrder && at > first) return ended(false);
      // The damage may lie further into a frame whose own descriptor is sound.
      if (typeof next === 'number' || length > DESCRIPTOR) starts.push(at);
      zeros = length < 1 ? zeros + 1 : 0;
      if (typeof next !== 'number' || zeros === ZEROED || !isInOrder) return ended(false);
      if (zeros === 0) lengths.push(next - at);
      at = next;
    }
    return ended(true);
  }

  #endingAfter(last: number): Chain['ending'] {
    let spare = 0;
    while (spare < DESCRIPTOR && this.#nextAt(last + spare) !== 'end') spare++;
    return { at: last + spare, spare };
  }
}
