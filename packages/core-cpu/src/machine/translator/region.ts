// Chooses the code to translate: what can be reached from a hot place along jumps that have been seen to be taken.
import { HEAT_CELLS } from '../state.ts';

export interface Step {
  /** Its parcel address, and that of the next instruction. */
  readonly at: number;
  readonly next: number;
  readonly parcel: number;
  readonly opcode: number;
  /** The low 25 bits of an instruction of two parcels. */
  readonly field: number;
}

/** Instructions that are entered only at the first, and left only after the last. */
export type Block = readonly Step[];

export interface Region {
  /** In rising order of address. */
  readonly blocks: readonly Block[];
  /** Where its calls return to. */
  readonly returns: readonly number[];
  readonly size: number;
}

export const MASK_24 = 0xff_ffff;
export const ADDRESS_MASK = 0x3f_ffff;
const [ERROR_EXIT, JUMP_TO_B, JUMP, CALL] = [0, 0o5, 0o6, 0o7];
/** Larger regions take the engine much longer to optimise. */
const MOST_STEPS = 1200;
/** A routine is taken into its caller's region if it has been called at least this often. */
const LEAST_CALLS = 16;

export const isBranch = ({ opcode, field }: Step): boolean => opcode >> 3 === 1 && field <= MASK_24;
export const targetOf = ({ field }: Step): number => field & MASK_24;

/** A store of many words may change the code after it, so a new block, which checks its code, starts there. */
function endsBlock(step: Step): boolean {
  const { opcode } = step;
  return isBranch(step) || [ERROR_EXIT, JUMP_TO_B, JUMP, CALL, 0o35, 0o37, 0o177].includes(opcode);
}

/** The rest are left to the interpreter: exits, semaphores, shared registers, the clock, and illegal instructions. */
function canTranslate({ opcode, parcel, field }: Step, words: number): boolean {
  const [i, k] = [(parcel >> 6) & 7, parcel & 7];
  if (opcode === 0o3) return i === 0;
  if (opcode === 0o26 || opcode === 0o27) return k === 0 || (k === 1 && opcode === 0o26);
  if (opcode === 0o73) return (parcel & 63) === 0;
  if (opcode === 0o174) return k <= 2;
  if (opcode === 0o176 || opcode === 0o177) return (opcode === 0o176 ? (parcel >> 3) & 7 : i) <= 1;
  if (opcode >= 0o100 && opcode < 0o140 && (opcode & 7) === 0) return (field & ADDRESS_MASK) < words;
  return opcode !== 0o4 && opcode !== 0o72;
}

function stepAt(parcels: Uint16Array, at: number): Step | undefined {
  // Words are little-endian, so a word's first parcel is the last of its four.
  const parcel = parcels[at ^ 3];
  const opcode = parcel >> 9;
  const isLong =
    (opcode >= JUMP && opcode <= 0o21) || opcode === 0o40 || opcode === 0o41 || (opcode >= 0o100 && opcode < 0o140);
  const next = at + (isLong ? 2 : 1);
  if (next > parcels.length) return undefined;
  const step = { at, next, parcel, opcode, field: isLong ? ((parcel & 0o777) << 16) | parcels[(at + 1) ^ 3] : 0 };
  return canTranslate(step, parcels.length / 4) ? step : undefined;
}

/** It has no blocks if the first instruction cannot be translated. */
export function findRegion(words: BigUint64Array, heat: Uint16Array, start: number): Region {
  const parcels = new Uint16Array(words.buffer, words.byteOffset, 4 * words.length);
  const heatOf = (at: number): number => heat[at % HEAT_CELLS];
  const steps = new Map<number, Step>();
  /** The starts of blocks. The set grows as it is walked, nearest first. */
  const leaders = new Set([start]);
  const returns: number[] = [];
  for (const leader of leaders) {
    let step = stepAt(parcels, leader);
    for (; step && steps.size < MOST_STEPS; step = stepAt(parcels, step.next)) {
      if (steps.has(step.at)) {
        leaders.add(step.at);
        break;
      }
      steps.set(step.at, step);
      if (!endsBlock(step)) continue;
      const { opcode, next } = step;
      const target = targetOf(step);
      // A jump over one instruction is how code chooses a value, and both ways are sure to be needed.
      if (
        opcode === JUMP ||
        (isBranch(step) && (heatOf(target) > 0 || target === next + 1)) ||
        (opcode === CALL && heatOf(target) >= LEAST_CALLS)
      )
        leaders.add(target);
      if (opcode === CALL) returns.push(next);
      if (opcode !== ERROR_EXIT && opcode !== JUMP && opcode !== JUMP_TO_B) leaders.add(next);
      break;
    }
  }
  for (const step of steps.values()) if (isBranch(step) && steps.has(targetOf(step))) leaders.add(targetOf(step));
  const blocks = [...leaders]
    .filter((leader) => steps.has(leader))
    .sort((a, b) => a - b)
    .map((leader): Block => {
      const block = [steps.get(leader) as Step];
      for (let [last] = block; !endsBlock(last) && steps.has(last.next) && !leaders.has(last.next); block.push(last))
        last = steps.get(last.next) as Step;
      return block;
    });
  return { blocks, returns: returns.filter((at) => steps.has(at)), size: steps.size };
}
