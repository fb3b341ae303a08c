// $RNL and $WNL. A group's table is its name, then for each variable its name, its argument word, its type code,
// its number of subscripts and the first and last value of each; a zero word ends it. A name is a word of
// text or, if it is too long for one, the address of text that a zero byte ends.
import type { Job } from '@coslib/syslib';
import { CosError, unpackCharacters } from '@coslib/word';
import { getCharacters, setCharacters } from '../../items/characters.ts';
import { type ItemWriter, wordsPerItem } from '../../items/items.ts';
import { MOST_SUBSCRIPTS } from '../../language/limits.ts';
import {
  addressIn,
  argumentWords,
  charactersIn,
  type IoCall,
  typeOfCode,
  unitArgument,
  wordsAt,
} from '../../linkage/call.ts';
import { Exits } from '../../linkage/exits.ts';
import type { ConstantReader } from '../../list/constants.ts';
import type { Constant } from '../../list/cursor.ts';
import { lengthOf, type Range } from '../../namelist/subscripts.ts';
import { boundsOf, type Variable, wordVariable } from '../../namelist/variables.ts';
import { readGroup, writeGroup } from '../../statements/namelist.ts';
import { unitOf } from '../../units/unit-table.ts';

/** Far beyond the 31 characters of a FORTRAN name. */
const MOST_NAME_WORDS = 32;

function nameIn(call: IoCall, word: bigint): string {
  // Text starts at the left of its word, so only an address has zeros there.
  if (word === 0n || word >> 24n !== 0n) return unpackCharacters(word).replace(/[ \0]+$/, '');
  const address = addressIn(word);
  let text = '';
  for (let i = 0; i < MOST_NAME_WORDS; i++) {
    text += unpackCharacters(wordsAt(call, address + i, 1)[0]);
    if (text.includes('\0')) return text.slice(0, text.indexOf('\0')).trimEnd();
  }
  const problem = `the name at word ${address} has no zero byte in its first ${text.length} characters`;
  throw new CosError('IO035', `${call.spelling}: ${problem}`);
}

function characterVariable(call: IoCall, name: string, place: bigint, bounds: Range[], count: number): Variable {
  const { first, length } = charactersIn(place);
  wordsAt(call, addressIn(place), Math.ceil(((first & 7) + count * length) / 8));
  return {
    name,
    length: count,
    bounds,
    holdsHollerith: false,
    textAt: (index: number): string => getCharacters(call.memory, first + index * length, length),
    store: (index: number, constant: Constant, constants: ConstantReader): void =>
      setCharacters(call.memory, first + index * length, constants.text(constant).slice(0, length).padEnd(length)),
    write(writer: ItemWriter): void {
      for (let i = 0; i < count; i++) writer.value(getCharacters(call.memory, first + i * length, length));
    },
  };
}

function variablesOf(call: IoCall): Variable[] {
  const variables: Variable[] = [];
  const signed = (word: bigint): number => Number(BigInt.asIntN(64, word));
  for (let at = addressIn(call.args[1]) + 1; wordsAt(call, at, 1)[0] !== 0n; ) {
    const [nameWord, place, code, rankWord] = wordsAt(call, at, 4);
    const [name, type, rank] = [nameIn(call, nameWord), typeOfCode(call, signed(code)), signed(rankWord)];
    if (rank < 0 || rank > MOST_SUBSCRIPTS)
      throw new CosError('IO030', `${call.spelling}: word ${at + 3} gives a variable ${rank} subscripts`);
    const ends = Array.from(wordsAt(call, at + 4, 2 * rank), signed);
    const bounds = boundsOf(
      call.spelling,
      name,
      Array.from({ length: rank }, (_, i) => [ends[2 * i], ends[2 * i + 1]] as const),
    );
    const count = bounds.reduce((product, range) => product * lengthOf(range), 1);
    if (type === 'character') variables.push(characterVariable(call, name, place, bounds, count));
    else
      variables.push(
        wordVariable(name, { type, words: wordsAt(call, addressIn(place), count * wordsPerItem(type)) }, bounds),
      );
    at += 4 + 2 * rank;
  }
  return variables;
}

/** Unit, the group's table, ERR, END and IOSTAT. */
export function namelistEntry(job: Job, call: IoCall): number | undefined {
  const exits = new Exits(call, { err: 2, end: 3, iostat: 4 });
  return exits.run(call, (): void => {
    exits.unit = unitOf(call.spelling, job, unitArgument(call));
    const transfer = call.spelling.endsWith('RNL') ? readGroup : writeGroup;
    transfer(exits.unit, nameIn(call, argumentWords(call, 1)[0]), variablesOf(call), exits.unit.dialect);
  });
}
