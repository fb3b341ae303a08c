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

/**
 * Chooses what a NAMELIST READ does on meeting a group other than the one it wants.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param mode Above 0 skips the group and logs that, as at first; 0 skips it quietly; below 0 makes it error `IO039`.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function rnlskip(job: Job, mode: number): void {
  checkInteger('rnlskip', 'mode', mode);
  namelistSettings('rnlskip', job).skip = mode;
}

/**
 * Chooses whether a NAMELIST READ may convert a constant to its variable's type.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param mode 0 makes a mismatch error `IO026`; anything else allows conversion, as at first.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function rnltype(job: Job, mode: number): void {
  checkInteger('rnltype', 'mode', mode);
  namelistSettings('rnltype', job).converts = mode !== 0;
}

/**
 * Has every NAMELIST READ copy the lines that it reads to a unit.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param unit The unit number or dataset name for the copy; 0 is `$OUT`. A negative number restores the default, which
 *   copies to `$OUT` only from a line that has an echo flag in column 1.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function rnlecho(job: Job, unit: DatasetName): void {
  const signed = typeof unit === 'bigint' && BigInt.asIntN(64, unit) <= 0n ? Number(BigInt.asIntN(64, unit)) : unit;
  const isDefault = typeof signed === 'number' && signed < 0;
  const settings = namelistSettings('rnlecho', job);
  if (!isDefault) job.resolveName(signed);
  settings.echoUnit = isDefault ? undefined : signed || '$OUT';
}

/**
 * Adds or removes a character that, in column 1 of NAMELIST input, turns echoing on. At first that is `E`; only the
 * `cray` dialect has such flags.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @param mode 0 removes the character; anything else adds it.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function rnlflag(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlflag', job, 'flags', char, mode);
}

/**
 * Adds or removes a character that opens and closes groups in NAMELIST input. At first those are `$` and `&`.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @param mode 0 removes the character; anything else adds it.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function rnldelm(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnldelm', job, 'delimiters', char, mode);
}

/**
 * Adds or removes a character that separates values in NAMELIST input. At first that is the comma.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @param mode 0 removes the character; anything else adds it.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function rnlsep(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlsep', job, 'separators', char, mode);
}

/**
 * Adds or removes a character that stands between a name and its value in NAMELIST input. At first that is `=`.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @param mode 0 removes the character; anything else adds it.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function rnlrep(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlrep', job, 'assigners', char, mode);
}

/**
 * Adds or removes a character that starts a comment in NAMELIST input. At first those are `;`, `:` and `!`, or in the
 * `standard` dialect `!` alone.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @param mode 0 removes the character; anything else adds it.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function rnlcomm(job: Job, char: string | bigint, mode: number): void {
  changeSet('rnlcomm', job, 'comments', char, mode);
}

/**
 * Sets the length of the longest line of NAMELIST output.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param length In characters; 0 to 7 count as 8. A negative length restores 133, or 80 in the `standard` dialect.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function wnllong(job: Job, length: number): void {
  checkInteger('wnllong', 'length', length);
  const { style } = namelistSettings('wnllong', job);
  if (length < 0) delete style.columns;
  else style.columns = Math.max(SHORTEST_LINE, length);
}

/**
 * Sets the character that NAMELIST output puts before a group's name and, in the `cray` dialect, before its END. At
 * first it is `&`.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function wnldelm(job: Job, char: string | bigint): void {
  namelistSettings('wnldelm', job).style.delimiter = characterOf('wnldelm', char);
}

/**
 * Sets the character that NAMELIST output puts after each value. At first it is the comma.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function wnlsep(job: Job, char: string | bigint): void {
  namelistSettings('wnlsep', job).style.separator = characterOf('wnlsep', char);
}

/**
 * Sets the character that NAMELIST output puts between a name and its value. At first it is `=`.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function wnlrep(job: Job, char: string | bigint): void {
  namelistSettings('wnlrep', job).style.assigner = characterOf('wnlrep', char);
}

/**
 * Sets column 1 of the first line of each group of NAMELIST output: a carriage control, or an echo flag for a later
 * READ. At first it is blank, or in the `standard` dialect absent.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param char One printable ASCII character: a string, or a word that holds it among blanks or zeros.
 * @throws `BAD_ARGUMENT` if `char` is not one printable character, or another argument has the wrong type.
 */
export function wnlflag(job: Job, char: string | bigint): void {
  namelistSettings('wnlflag', job).style.flag = characterOf('wnlflag', char);
}

/**
 * Chooses whether NAMELIST output starts a new line for each variable.
 * It only records the setting, which lasts until the job step ends.
 *
 * @param job The job, from `createJob`.
 * @param mode 0 lets variables run on, as the `cray` dialect does at first; anything else starts a line for each.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function wnlline(job: Job, mode: number): void {
  checkInteger('wnlline', 'mode', mode);
  namelistSettings('wnlline', job).style.linePerVariable = mode !== 0;
}
