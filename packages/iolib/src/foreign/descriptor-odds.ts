// How much likelier four bytes are to be a true descriptor word than data that imitates one.
//
// That is the chance of their length among the file's frames, over the chance that its data spells the same length.
// Both are learnt from the frames that have been read.

/** The length in the descriptor word at a position, counting the word itself; below 1 for any other four bytes. */
export type LengthAt = (position: number) => number;

export const DESCRIPTOR = 4;
const MOST_LENGTHS = 65_536;
const FEW_FRAMES = 8;
const SHORT = 24;
const RECENT_FRAMES = 32;
/** Places tried in one frame's data. */
const SAMPLED_BYTES = 128;
/** The chance of a given length in data that shows no imitations, and of zeros, which damage often leaves. */
const LEAST_CHANCE = 2 ** -30;
const CHANCE_OF_ZEROS = 1 / 8;
/** Fewer places than this cannot show that data has no imitations, so it is then taken to have many. */
const FEW_PLACES = 32;
const UNKNOWN_CHANCE = 2 ** -7;

/** The lengths that some data spells, and in how many places they were looked for. */
interface Imitations {
  readonly lengths: number[];
  places: number;
}

function chanceAmong({ lengths, places }: Imitations, length: number): number {
  const reach = Math.ceil(length / 8);
  let [equal, similar] = [0, 0];
  for (const other of lengths) {
    if (other === length) equal++;
    if (Math.abs(other - length) <= reach) similar++;
  }
  // A sample misses most lengths, so those nearby speak for them, and faintly all the rest.
  return (Math.max(equal / 2, similar / (2 * reach + 1)) + lengths.length / 2 ** 17) / Math.max(places, FEW_PLACES);
}

/** Short lengths have few neighbours for `chanceAmong` to go by. Data that spells two-figure numbers may spell any. */
function chanceIfShort({ lengths, places }: Imitations, length: number): number {
  if (length > SHORT) return 0;
  return lengths.filter((other) => other < 100).length / 100 / Math.max(places, FEW_PLACES);
}

export class DescriptorOdds {
  readonly #lengthAt: LengthAt;
  readonly #isBlocked: boolean;
  readonly #counts = new Map<number, number>();
  /** The starts of the last frames read, in a ring. */
  readonly #recent: number[] = [];
  #frames = 0;
  #least = Number.POSITIVE_INFINITY;
  #most = 0;
  /** The bits that are set in any length, and in all of them. */
  #anyBits = 0;
  #allBits = -1;
  #imitations: Imitations = { lengths: [], places: 0 };
  #sampledAt = 0;

  /** `isBlocked` if each frame holds records with descriptors of their own. */
  constructor(lengthAt: LengthAt, isBlocked: boolean) {
    this.#lengthAt = lengthAt;
    this.#isBlocked = isBlocked;
  }

  /** Learns from a frame that is believed. */
  remember(at: number, length: number): void {
    const count = this.#counts.get(length) ?? 0;
    if (count > 0 || this.#counts.size < MOST_LENGTHS) this.#counts.set(length, count + 1);
    this.#recent[this.#frames++ % RECENT_FRAMES] = at;
    this.#least = Math.min(this.#least, length);
    this.#most = Math.max(this.#most, length);
    this.#anyBits |= length;
    this.#allBits &= length;
  }

  /** Too few frames have been read to know the file's habits. */
  get isUntaught(): boolean {
    return this.#frames < FEW_FRAMES;
  }

  isFamiliar(length: number): boolean {
    return this.#counts.has(length);
  }

  /**
   * The odds that the descriptor at a position is true, as a power of two.
   *
   * @param others The lengths of unread frames that are taken as true, in case the file's habits have changed.
   */
  bitsFor(at: number, others: readonly number[] = []): number {
    const length = Math.max(DESCRIPTOR, this.#lengthAt(at));
    if (this.#frames - this.#sampledAt >= Math.min(RECENT_FRAMES, this.#sampledAt + 1)) {
      this.#imitations = this.#imitationsIn(this.#recent);
      this.#sampledAt = this.#frames;
    }
    const own = this.#imitationsIn([at]);
    const imitated = Math.max(
      length === DESCRIPTOR ? CHANCE_OF_ZEROS : LEAST_CHANCE,
      this.#imitations.places + own.places < FEW_PLACES ? UNKNOWN_CHANCE : 0,
      chanceAmong(this.#imitations, length),
      chanceIfShort(this.#imitations, length),
      chanceAmong(own, length),
    );
    const inStep = others.filter((other) => (other - length) % 8 === 0 && Math.abs(other - length) <= length / 8);
    const amongOthers = chanceAmong({ lengths: inStep, places: others.length }, length);
    return Math.log2(Math.max(this.#chanceOfTrue(length), length > DESCRIPTOR ? amongOthers : 0) / imitated);
  }

  /** Whether enough frames have been read to say that a length is out of keeping with them. */
  isUnusual(length: number): boolean {
    return !this.isUntaught && !this.isFamiliar(length) && this.#chanceIfInKeeping(length) === 0;
  }

  /** Records of whole words have lengths that agree in their last bits, and so differ by multiples of this. */
  get #step(): number {
    const varying = (this.#anyBits ^ this.#allBits) | 8;
    return varying & -varying;
  }

  #isInStep(length: number): boolean {
    return (length - this.#least) % this.#step === 0;
  }

  /** The chance of a length among those that are of about the sizes seen, and in step with them; 0 for any other. */
  #chanceIfInKeeping(length: number): number {
    const spread = this.isUntaught ? 2 : 1.25;
    const [low, high] = [this.#least / spread ** 3, spread * this.#most];
    const isInKeeping = this.#counts.size > 1 && length >= low && length <= high && this.#isInStep(length);
    return isInKeeping ? this.#step / (high - low) : 0;
  }

  /** A new length is as likely as new lengths have been (Witten and Bell, 1991). */
  #chanceOfTrue(length: number): number {
    const kinds = Math.max(1, this.#counts.size);
    const anySize = 1 / (10 * length);
    // Even a length of quite another size is more often in step than not.
    const oddSize = (anySize / 16) * (this.#isInStep(length) ? this.#step : 1 / 2);
    const fresh = (this.#frames < 4 ? anySize : oddSize) + this.#chanceIfInKeeping(length);
    return ((this.#counts.get(length) ?? 0) + kinds * fresh) / (this.#frames + kinds);
  }

  /** Looks in the data of each frame, or of its first record, where no true descriptor lies. */
  #imitationsIn(frames: readonly number[]): Imitations {
    const found: Imitations = { lengths: [], places: 0 };
    for (const frame of frames) {
      const record = this.#isBlocked ? frame + DESCRIPTOR : frame;
      const last = record + Math.min(this.#lengthAt(record) - DESCRIPTOR, SAMPLED_BYTES);
      for (let at = record + DESCRIPTOR; at <= last; at++, found.places++) {
        const length = this.#lengthAt(at);
        if (length >= DESCRIPTOR) found.lengths.push(length);
      }
    }
    return found;
  }
}
