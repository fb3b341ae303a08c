// The routines that change how a program's NAMELIST statements read and write.
import type { DatasetName, Job } from '@coslib/syslib';
import { unpackCharacters } from '@coslib/word';
import { badArgument, checkInteger, describeValue } from '@coslib/word/library';
import { type CharacterSet, namelistSettings } from '../../namelist/settings.ts';

const SHORTEST_LINE = 8;

/** One character, given as text or in a word of any justification. */
function characterOf(routine: string, char: string | bigint): string {
  const text = typeof char === 'bigint' ? unpackCharacters(char) : char;
  const character = typeof text === 'string' && text !== '' ? text.replace(/[ \0]/g, '') || ' ' : '';
  if (/^[ -~]$/.test(character)) return character;
  throw badArgument(routine, `char must be one printable character, not ${describeValue(char)}`);
}

function changeSet(routine: string, job: Job, set: CharacterSet, char: string | bigint, mode: number): void {
  checkInteger(routine, 'mode', mode);
  namelistSettings(routine, job).sets[set].set(characterOf(routine, char), mode !== 0);
}

/** What a READ does with another group: above 0 skips it and logs that, 0 skips it quietly, below 0 is an error. */
export function rnlskip(job: Job, mode: number): void {
  checkInteger('rnlskip', 'mode', mode);
  namelistSettings('rnlskip', job).skip = mode;
}

/** 0 forbids converting a constant to its variable's type; anything else allows it. */
export function rnltype(job: Job, mode: number): void {
  checkInteger('rnltype', 'mode', mode);
  namelistSettings('rnltype', job).converts = mode !== 0;
}

/** Echoes all input to a unit, 0 being `$OUT`. A negative unit echoes only flagged groups again, to `$OUT`. */
export function rnlecho(job: Job, unit: DatasetName): void {
  const signed = typeof unit === 'bigint' && BigInt.asIntN(64, unit) <= 0n ? Number(BigInt.asIntN(64, unit)) : unit;
  const isDefault = typeof signed === 'number' && signed < 0;
  const settings = namelistSettings('rnlecho', job);
  if (!isDefault) job.resolveName(signed);
  settings.echoUnit = isDefault ? undefined : signed || '$OUT';
}

/** Adds a character that turns echoing on from column 1 or, if `mode` is 0, removes it. */
export function rnlflag(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlflag', job, 'flags', char, mode);
}

/** Adds a character that opens and closes groups or, if `mode` is 0, removes it. */
export function rnldelm(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnldelm', job, 'delimiters', char, mode);
}

/** Adds a character that separates values or, if `mode` is 0, removes it. */
export function rnlsep(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlsep', job, 'separators', char, mode);
}

/** Adds a character that stands for `=` or, if `mode` is 0, removes it. */
export function rnlrep(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlrep', job, 'assigners', char, mode);
}

/** Adds a character that starts a comment or, if `mode` is 0, removes it. */
export function rnlcomm(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlcomm', job, 'comments', char, mode);
}

/** Sets the longest output line, to at least 8. A negative length restores 133. */
export function wnllong(job: Job, length: number): void {
  checkInteger('wnllong', 'length', length);
  const { style } = namelistSettings('wnllong', job);
  if (length < 0) delete style.columns;
  else style.columns = Math.max(SHORTEST_LINE, length);
}

export function wnldelm(job: Job, char: string | bigint): void {
  namelistSettings('wnldelm', job).style.delimiter = characterOf('wnldelm', char);
}

export function wnlsep(job: Job, char: string | bigint): void {
  namelistSettings('wnlsep', job).style.separator = characterOf('wnlsep', char);
}

export function wnlrep(job: Job, char: string | bigint): void {
  namelistSettings('wnlrep', job).style.assigner = characterOf('wnlrep', char);
}

/** Sets column 1 of a group's first line, which is its carriage control. */
export function wnlflag(job: Job, char: string | bigint): void {
  namelistSettings('wnlflag', job).style.flag = characterOf('wnlflag', char);
}

/** 0 lets variables run on; anything else starts a line for each. */
export function wnlline(job: Job, mode: number): void {
  checkInteger('wnlline', 'mode', mode);
  namelistSettings('wnlline', job).style.linePerVariable = mode !== 0;
}
