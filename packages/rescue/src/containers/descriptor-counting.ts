// Tells whether the lengths in IBM record descriptors count the descriptor itself.
//
// In most data the wrong way of counting fails at the second record. Among small integers it can go as far as the right
// way or further, by leaping from one to another. So the two chains are compared by how hard each would be to imitate.

/** How the descriptors fared under one way of counting. */
export interface Counting {
  /** The bytes of a record that its length leaves out: 4 if it counts the data alone, or else 0. */
  readonly uncounted: number;
  /** Nothing contradicted it. */
  readonly holds: boolean;
  /** Of the data in its records. */
  readonly bytes: number;
}

const DESCRIPTOR = 4;
/** The odds, as a power of two, against a false chain going on to the end. */
const HOLDING_BITS = 12;

/** The length in the descriptor at a position, or -1. It has two bytes of length, a segment code below 4, and a zero. */
function lengthAt(bytes: Uint8Array, at: number): number {
  return bytes[at + 2] < 4 && bytes[at + 3] === 0 ? 256 * bytes[at] + bytes[at + 1] : -1;
}

/**
 * The odds, as a power of two, that the descriptors which lead on from the start of some bytes are true ones. Each has
 * the chance of its length after those before it, over the chance that the rest of the bytes spell that length.
 */
function evidenceFor(bytes: Uint8Array, uncounted: number): number {
  const imitations = new Int32Array(0x1_0000);
  for (let at = 0; at + DESCRIPTOR <= bytes.length; at++) {
    const length = lengthAt(bytes, at);
    if (length >= 0) imitations[length]++;
  }
  const lengths: number[] = [];
  for (let at = 0; at + DESCRIPTOR <= bytes.length; ) {
    const length = lengthAt(bytes, at);
    if (length < 0 || length + uncounted < DESCRIPTOR) break;
    // A run of zeros, or of any one integer, leads on and on and shows nothing.
    if (length !== lengthAt(bytes, at + DESCRIPTOR)) {
      lengths.push(length);
      imitations[length]--;
    }
    at += length + uncounted;
  }
  const seen = new Map<number, number>();
  let bits = 0;
  for (const [i, length] of lengths.entries()) {
    const before = seen.get(length) ?? 0;
    // A new length is as likely as new lengths have been, and short ones likelier than long.
    const kinds = Math.max(1, seen.size);
    const chance = (before + kinds / (10 * (length + DESCRIPTOR))) / (i + kinds);
    bits += Math.log2((chance * bytes.length) / (imitations[length] + 0.01));
    seen.set(length, before + 1);
  }
  return bits;
}

/** The likeliest of some ways of counting that were tried on `head`. There must be at least one. */
export function likeliestCounting<T extends Counting>(head: Uint8Array, trials: readonly T[]): T {
  const weighed = trials
    .map((trial) => ({ trial, bits: evidenceFor(head, trial.uncounted) + (trial.holds ? HOLDING_BITS : 0) }))
    .sort((a, b) => b.bits - a.bits || b.trial.bytes - a.trial.bytes);
  // A chain that holds, and has good odds besides, goes before any that breaks.
  return (weighed.find(({ trial, bits }) => trial.holds && bits > 2 * HOLDING_BITS) ?? weighed[0]).trial;
}
