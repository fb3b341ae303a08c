// The begin, transfer and end calls that make up a compiled READ, WRITE, ENCODE or DECODE.

import type { Job } from '@coslib/syslib';
import { defineJobState } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { getCharacters, setCharacters } from '../../items/characters.ts';
import { readWords } from '../../items/input-list.ts';
import { type ItemReader, type ItemWriter, type WordType, wordsPerItem } from '../../items/items.ts';
import { writeItem } from '../../items/output-list.ts';
import { MOST_NESTING } from '../../language/limits.ts';
import {
  addressIn,
  argumentWords,
  charactersIn,
  type IoCall,
  type ItemType,
  integerArgument,
  isGiven,
  typeOfCode,
  typeOfOffset,
  unitArgument,
  wordsAt,
} from '../../linkage/call.ts';
import { Exits } from '../../linkage/exits.ts';
import { formatText } from '../../linkage/format-text.ts';
import { beginRead, beginWrite } from '../../statements/begin.ts';
import { codedFile, type MemoryFile, memorySink, memorySource } from '../../statements/memory-file.ts';
import { textReader, textWriter } from '../../statements/text.ts';
import { ioDefaultsOf } from '../../units/defaults.ts';
import { unitOf } from '../../units/unit-table.ts';

interface Statement {
  readonly exits: Exits;
  readonly reads: boolean;
  reader?: ItemReader;
  writer?: ItemWriter;
}

/** The argument of a begin call that says how many records an internal file has. */
const RECORD_COUNT = 6;

/** The statements under way, innermost last: a function in a list may do I/O of its own. */
const statementsOf: (job: Job) => Statement[] = /* @__PURE__ */ defineJobState<Statement[]>({
  create: (): Statement[] => [],
  endStep: (statements: Statement[]): void => void statements.splice(0),
});

/** The two letters that name the statement: `WF` in `%$WFV%`. */
function kindOf({ spelling }: IoCall): string {
  return spelling.replace(/^%?\$/, '').slice(0, 2);
}

function isReading(call: IoCall): boolean {
  return /^[RD]/.test(kindOf(call));
}

/** Does one call's work on the innermost statement, which a jump, an abort or `isLast` ends. */
function work(
  job: Job,
  call: IoCall,
  action: (statement: Statement) => void,
  isLast: boolean = false,
): number | undefined {
  const statements = statementsOf(job);
  const statement = statements.at(-1);
  if (statement?.reads !== isReading(call)) {
    throw new CosError('IO003', `${call.spelling}: no ${isReading(call) ? 'READ' : 'WRITE'} has been begun`);
  }
  let goesOn = false;
  try {
    const label = statement.exits.run(call, () => action(statement));
    goesOn = label === undefined && !isLast;
    return label;
  } finally {
    if (!goesOn) statements.pop();
  }
}

function formatArgument(call: IoCall): string | undefined {
  const kind = kindOf(call)[1];
  if (kind !== 'F') return kind === 'L' ? '*' : undefined;
  argumentWords(call, 1);
  return formatText(call.memory, charactersIn(call.args[1]));
}

/** The records of an ENCODE, a DECODE, or a statement whose unit is a CHARACTER variable. */
function memoryFile(call: IoCall): MemoryFile | undefined {
  const [verb, kind] = kindOf(call);
  if (verb === 'E' || verb === 'D') {
    argumentWords(call, 2);
    return codedFile(
      verb === 'E' ? 'ENCODE' : 'DECODE',
      integerArgument(call, 0),
      call.memory,
      charactersIn(call.args[2]).first,
    );
  }
  const { first, length } = charactersIn(call.args[0] ?? 0n);
  const records = isGiven(call, RECORD_COUNT) ? integerArgument(call, RECORD_COUNT) : undefined;
  if ((length === 0 && records === undefined) || kind === 'U') return undefined;
  // Without a count the variable may be an array, so later records are taken to follow it.
  const end = Math.min(8 * call.memory.length, first + length * (records ?? Number.POSITIVE_INFINITY));
  return { label: 'internal file', words: call.memory, first, end, length, stride: length };
}

function start(job: Job, call: IoCall, statement: Statement): void {
  const format = formatArgument(call);
  const file = memoryFile(call);
  if (file !== undefined) {
    const { dialect } = ioDefaultsOf(job);
    if (statement.reads) statement.reader = textReader(memorySource(file), format as string, dialect);
    else statement.writer = textWriter(memorySink(file), format as string, dialect);
    return;
  }
  const unit = unitOf(call.spelling, job, unitArgument(call));
  const control = { format, rec: isGiven(call, 5) ? integerArgument(call, 5) : undefined, dialect: unit.dialect };
  statement.exits.unit = unit;
  if (statement.reads) statement.reader = beginRead(unit, control);
  else statement.writer = beginWrite(unit, control);
}

/** `$WFI` and its kin. */
export function beginEntry(job: Job, call: IoCall): number | undefined {
  const statements = statementsOf(job);
  // A program that tests S3 never makes a failed statement's last call.
  while (statements.at(-1)?.exits.hasFailed) statements.pop();
  if (statements.length === MOST_NESTING)
    throw new CosError('IO003', `${call.spelling}: ${MOST_NESTING} statements have been begun and not ended`);
  const places = /^[ED]/.test(kindOf(call)) ? {} : { err: 2, end: 3, iostat: 4 };
  statements.push({ exits: new Exits(call, places), reads: isReading(call) });
  return work(job, call, (statement) => start(job, call, statement));
}

/** `$WFF` and its kin. */
export function endEntry(job: Job, call: IoCall): number | undefined {
  return work(job, call, ({ reader, writer }) => (reader ?? writer)?.end(), true);
}

function transferWords({ reader, writer }: Statement, type: WordType, words: BigUint64Array): void {
  if (reader !== undefined) readWords(reader, { type, words });
  else writeItem('WRITE', writer as ItemWriter, { type, words });
}

/** `$WFV%`, `%$WFV%` and `$WFV$%` and their kin: one item in S1 and S2, or VL items in V1. */
export function valueEntry(job: Job, call: IoCall): number | undefined {
  const { spelling, registers } = call;
  const isVector = spelling.startsWith('%');
  const type = spelling.endsWith('$%') ? typeOfCode(call, Number(registers.s[3])) : typeOfOffset(call);
  if (type === 'character' || (isVector && wordsPerItem(type) > 1)) {
    throw new CosError('IO027', `${spelling}: ${type} items are passed by address`);
  }
  const words = isVector ? registers.v[1].subarray(0, registers.vl) : registers.s.subarray(1, 1 + wordsPerItem(type));
  // The caller stores what comes back even if nothing was read.
  if (isReading(call)) words.fill(0n);
  return work(job, call, (statement) => transferWords(statement, type, words));
}

function transferCharacters(call: IoCall, { reader, writer }: Statement, count: number, inc: number): void {
  const { first, length } = charactersIn(call.args[0]);
  for (let i = 0; i < count; i++) {
    const at = first + i * inc * length;
    wordsAt(call, Math.floor(at / 8), Math.ceil(((at & 7) + length) / 8));
    if (writer !== undefined) writer.value(getCharacters(call.memory, at, length));
    const text = reader?.text(length);
    if (text !== undefined) setCharacters(call.memory, at, text.slice(0, length));
  }
}

function transferArray(call: IoCall, statement: Statement, type: ItemType): void {
  const [count, inc] = [1, 2].map((index) => Number(BigInt.asIntN(24, argumentWords(call, index)[0])));
  if (count < 1) throw new CosError('IO002', `${call.spelling}: an array must have at least 1 element, not ${count}`);
  if (type === 'character') {
    transferCharacters(call, statement, count, inc);
    return;
  }
  const first = addressIn(call.args[0]);
  const size = wordsPerItem(type);
  if (inc === 1) transferWords(statement, type, wordsAt(call, first, count * size));
  else for (let i = 0; i < count; i++) transferWords(statement, type, wordsAt(call, first + i * inc * size, size));
}

/** `$WFA` and `$WFA$` and their kin: first element, count and increment. */
export function arrayEntry(job: Job, call: IoCall): number | undefined {
  const type = call.spelling.endsWith('$') ? typeOfCode(call, integerArgument(call, 3)) : typeOfOffset(call);
  return work(job, call, (statement) => transferArray(call, statement, type));
}
