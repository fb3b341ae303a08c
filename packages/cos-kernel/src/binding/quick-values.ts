// Calls by value, scalar or vector, through a routine's `onHalves`, which takes ordinary values with no bigint.
import { allocateShared } from '@coslib/word';
import { S_AT, V_AT } from '@coslib/word/library';
import type { Linkage, Signature } from '@coslib/word/signature';
import { type Binding, widthOf } from './call.ts';

type OnHalves = NonNullable<Signature['onHalves']>;
type OnWords = NonNullable<Signature['onWords']>;

/** In halves of words. */
const [S1, V1, VECTOR] = [S_AT / 4 + 2, V_AT / 4 + 128, 128];
const MOST_WORDS = 8;

let cells: Int32Array | undefined;

/** `slowly` serves a scalar call that `onHalves` declines. */
export function bindOnHalves(
  { args, result, resultWords }: Signature,
  linkage: Linkage,
  onHalves: OnHalves,
  onWords: OnWords,
  slowly: Binding,
): Binding {
  cells ??= allocateShared(Int32Array, 2 * MOST_WORDS);
  const halves = cells;
  const words = new BigUint64Array(halves.buffer, halves.byteOffset, MOST_WORDS);
  const isVector = args.flatMap(({ name, type }) => Array(widthOf(type)).fill(linkage.vectorArguments?.includes(name)));
  const [inputs, outputs] = [isVector.length, resultWords ?? widthOf(result ?? 'word')];
  if (!linkage.vectorResult) {
    return (call): void => {
      const registers = call.task.registerHalves;
      for (let half = 0; half < 2 * inputs; half++) halves[half] = registers[S1 + half];
      if (!onHalves(halves, call.program)) slowly(call);
      else for (let half = 0; half < 2 * outputs; half++) registers[S1 + half] = halves[half];
    };
  }
  return ({ task, cpu, program }): void => {
    const registers = task.registerHalves;
    for (let element = 0, { vl } = cpu.registers; element < vl; element++) {
      for (let word = 0; word < inputs; word++) {
        const at = isVector[word] ? V1 + VECTOR * word + 2 * element : S1 + 2 * word;
        halves[2 * word] = registers[at];
        halves[2 * word + 1] = registers[at + 1];
      }
      if (!onHalves(halves, program)) words.set(onWords([...words.subarray(0, inputs)], program, element + 1));
      for (let word = 0; word < outputs; word++) {
        registers[V1 + VECTOR * word + 2 * element] = halves[2 * word];
        registers[V1 + VECTOR * word + 2 * element + 1] = halves[2 * word + 1];
      }
    }
  };
}
