// The OPEN and CLOSE statements.

import type { DatasetName, Job } from '@coslib/syslib';
import { hostFilesOf } from '@coslib/syslib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';
import { dialectOf, type FormatOptions } from '../../language/dialect.ts';
import { MOST_COLUMNS } from '../../language/limits.ts';
import { claimUnblocked } from '../../media/unblocked.ts';
import { ioDefaultsOf } from '../../units/defaults.ts';
import { unitName, unitNumber, withFileName } from '../../units/names.ts';
import { type StatusOptions, withStatus } from '../../units/status.ts';
import type { Connection, Unit } from '../../units/unit.ts';
import { unitOfDataset, unitTable } from '../../units/unit-table.ts';

type Choice<Word extends string> = Word | Uppercase<Word>;

/** The specifiers of the OPEN statement. */
export interface OpenOptions extends StatusOptions, FormatOptions {
  /** A local dataset. By default the unit's own: `FTnn`, or what ASSIGN has made that stand for. */
  readonly file?: string;
  /** `old` must exist; `new` must be absent or empty; `scratch` is deleted on closing. Default `unknown`: any. */
  readonly status?: Choice<'old' | 'new' | 'scratch' | 'unknown'>;
  /** Default `sequential`. `direct` needs `recl`. */
  readonly access?: Choice<'sequential' | 'direct'>;
  /** Default `formatted`, or for direct access `unformatted`. */
  readonly form?: Choice<'formatted' | 'unformatted'>;
  /** For direct access, the characters in a record: eight a word. An unformatted record is rounded up to words. */
  readonly recl?: number;
  /** Whether blanks in numeric input are ignored (`null`, the default) or are zeros. */
  readonly blank?: Choice<'null' | 'zero'>;
}

/** The specifiers of the CLOSE statement. */
export interface CloseOptions extends StatusOptions {
  /** Whether the dataset stays local. Default `keep`, or for a scratch dataset `delete`. */
  readonly status?: Choice<'keep' | 'delete'>;
}

type Refuse = (code: ErrorCode, cause: string) => CosError;

function choice<Word extends string>(
  refuse: Refuse,
  code: ErrorCode,
  name: string,
  given: unknown,
  words: readonly Word[],
): Word | undefined {
  const word = words.find((candidate) => typeof given === 'string' && candidate === given.trim().toLowerCase());
  if (word !== undefined || given === undefined) return word;
  throw refuse(code, `${name} must be ${words.join(' or ')}, not ${describeValue(given)}`);
}

interface Specifiers extends Partial<Pick<Connection, 'access' | 'form' | 'blank' | 'recl'>> {
  readonly file: string | undefined;
  readonly status: 'old' | 'new' | 'scratch' | 'unknown';
}

/** A later Fortran's `position: 'append'`, if passed over, would have the next WRITE replace the dataset. */
function checkSpecifierNames(options: OpenOptions): void {
  const known = ['file', 'status', 'access', 'form', 'recl', 'blank', 'dialect', 'iostat'];
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray === undefined) return;
  throw badArgument('open', `${describeValue(stray)} is not a specifier; there are ${known.join(', ')}`);
}

function readSpecifiers(options: OpenOptions, file: string | undefined, refuse: Refuse): Specifiers {
  checkSpecifierNames(options);
  const access = choice(refuse, 'IO081', 'access', options.access, ['sequential', 'direct']);
  const form = choice(refuse, 'IO082', 'form', options.form, ['formatted', 'unformatted']);
  const blank = choice(refuse, 'IO083', 'blank', options.blank, ['null', 'zero']);
  const status = choice(refuse, 'IO084', 'status', options.status, ['old', 'new', 'scratch', 'unknown']) ?? 'unknown';
  const { recl } = options;
  if (file === undefined && options.file !== undefined) {
    throw refuse(
      'IO094',
      `${describeValue(options.file)} is not a dataset name: up to 7 letters and digits, a letter first`,
    );
  }
  if (file === undefined && status === 'old') throw refuse('IO076', "status 'old' needs a file");
  if (file === undefined && status === 'new') throw refuse('IO077', "status 'new' needs a file");
  if (file !== undefined && status === 'scratch') throw refuse('IO079', 'a scratch dataset cannot have a file name');
  if (recl !== undefined && !(Number.isInteger(recl) && recl >= 1 && recl <= MOST_COLUMNS)) {
    throw refuse('IO069', `recl must be from 1 to ${MOST_COLUMNS}, not ${describeValue(recl)}`);
  }
  return { access, form, blank, status, file, recl };
}

function checkBlank(blank: string | undefined, form: string, refuse: Refuse): void {
  if (blank !== undefined && form === 'unformatted')
    throw refuse('IO073', 'blank means nothing to an unformatted unit');
}

/** Opening a connected unit again may change only how blanks are read. */
function reopen(connection: Connection, wanted: Specifiers, refuse: Refuse): void {
  const clashes = [
    ['IO085', 'access'],
    ['IO087', 'form'],
    ['IO088', 'recl'],
  ] as const;
  for (const [code, key] of clashes) {
    if (wanted[key] === undefined || wanted[key] === connection[key]) continue;
    throw refuse(code, `the unit is already open with ${key} ${connection[key] ?? 'unset'}; close it first`);
  }
  if (wanted.status === 'new' || (wanted.status === 'scratch' && !connection.isScratch)) {
    throw refuse('IO086', `the unit is already open, so its status cannot be ${wanted.status}`);
  }
  checkBlank(wanted.blank, connection.form, refuse);
  connection.blank = wanted.blank ?? connection.blank;
}

function scratchName(job: Job): string {
  let serial = 1;
  while (job.findDataset(`$SC${serial}`) !== undefined) serial++;
  return `$SC${serial}`;
}

function disconnect(job: Job, unit: Unit, deletes: boolean): void {
  unitTable('CLOSE', job).disconnect(job, unit);
  if (hostFilesOf(job).close(unit.dataset, deletes)) return;
  // The job's own input and output go on from where they are.
  if (deletes) job.release(unit.dataset.name);
  else if (unit.dataset.name === '$IN' || unit.dataset.name === '$OUT') job.flush(unit.dataset);
  else job.rewind(unit.dataset);
}

function connect(job: Job, name: string, wanted: Specifiers, refuse: Refuse): Connection {
  const { opened } = unitTable('OPEN', job);
  const {
    access = 'sequential',
    form = access === 'direct' ? 'unformatted' : 'formatted',
    recl,
    status,
    blank = 'null',
  } = wanted;
  if (access === 'direct' && recl === undefined) throw refuse('IO095', 'direct access needs recl');
  if (access !== 'direct' && recl !== undefined) throw refuse('IO080', "recl needs access 'direct'");
  checkBlank(wanted.blank, form, refuse);
  const file = status === 'scratch' ? scratchName(job) : (wanted.file ?? name);
  const existing = job.findDataset(file);
  const holder = existing && unitOfDataset('OPEN', job, existing).connection;
  if (status === 'old' && existing === undefined)
    throw refuse('IO091', `${file} is not a local dataset; ACCESS or FETCH it first`);
  const [hostFiles, label] = [hostFilesOf(job), existing?.label];
  const place = existing && hostFiles.missingFrom(existing);
  if (status === 'old' && place !== undefined) throw refuse('IO091', `there is no file ${label} in ${place}`);
  if (status === 'new' && existing !== undefined && existing.size > 0) throw refuse('IO090', `${label} already exists`);
  if (holder !== undefined) throw refuse('IO078', `${label} is already open as ${holder.name}`);
  const unit = unitOfDataset('OPEN', job, hostFiles.open(job.dataset(file), access === 'direct'));
  if (access === 'direct') claimUnblocked('OPEN', unit.dataset);
  const former = opened.get(name);
  if (former !== undefined) disconnect(job, former, former.connection?.isScratch === true);
  const formerAlias = job.aliases().get(name);
  // The alias lets the routines of other libraries find the dataset by its unit.
  if (job.findDataset(name)?.name !== name) job.setAlias(name, unit.dataset.name);
  const isScratch = status === 'scratch';
  unit.connection = {
    unit: unitNumber(name),
    name,
    access,
    form,
    recl,
    isScratch,
    formerAlias,
    blank,
    dialect: ioDefaultsOf(job).dialect,
  };
  unit.nextRecord = 1;
  opened.set(name, unit);
  return unit.connection;
}

/**
 * Connects a unit to a local dataset, as the OPEN statement does. Sequential I/O on the unit's own dataset needs no
 * OPEN. Opening a connected unit again may change only `blank` and `dialect`; naming another file closes the first.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param options The specifiers: `file`, `status`, `access`, `form`, `recl` (in characters, eight to a word) and
 *   `blank`; the unit's `dialect`; and `iostat: true` to return an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO075` if the unit is not valid, or `IO094` if the file's name is not.
 * @throws `IO081`, `IO082`, `IO083` or `IO084` if `access`, `form`, `blank` or `status`, in that order, is unknown.
 * @throws `IO076` or `IO077` if status `old` or `new` has no file, or `IO079` if `scratch` has one.
 * @throws `IO090` if a `new` file exists, `IO091` if an `old` one does not, or `IO078` if another unit has it open.
 * @throws `IO069` if `recl` is out of range, `IO095` if direct access lacks it, or `IO080` if sequential access has it.
 * @throws `IO073` if an unformatted unit is given `blank`, or `IO056` on direct access to blocked records.
 * @throws `IO085`, `IO086`, `IO087` or `IO088` if `access`, `status`, `form` or `recl` clashes with the open unit's.
 * @throws `STAGE_REFUSED` if the file stands for one on the host that the program may not reach.
 * @throws `BAD_ARGUMENT` if `options` has a key that is not a specifier, or an argument has the wrong type.
 */
export function open(job: Job, unit: DatasetName, options: OpenOptions = {}): number {
  return withStatus(options, (): void => {
    const name = unitName('OPEN', unit);
    const refuse = (code: ErrorCode, cause: string): CosError => new CosError(code, `OPEN ${name}: ${cause}`);
    const current = unitTable('OPEN', job).opened.get(name);
    const dialect = dialectOf('OPEN', options, 'cray');
    withFileName(job, options.file, (file): void => {
      const wanted = readSpecifiers(options, file, refuse);
      const kept = file === undefined || job.findDataset(file) === current?.dataset ? current?.connection : undefined;
      if (kept !== undefined) reopen(kept, wanted, refuse);
      const connection = kept ?? connect(job, name, wanted, refuse);
      if (options.dialect !== undefined) connection.dialect = dialect;
    });
  });
}

/**
 * Disconnects a unit, as the CLOSE statement does. Its dataset stays local and is rewound, unless it is deleted; `$IN`
 * and `$OUT` keep their places. A unit with no dataset is no error.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param options `status: 'delete'` releases the dataset. `iostat: true` returns an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO075` if the unit is not valid, `IO084` if `status` is unknown, or `IO074` on keeping a scratch dataset.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function close(job: Job, unit: DatasetName, options: CloseOptions = {}): number {
  return withStatus(options, (): void => {
    const name = unitName('CLOSE', unit);
    const refuse = (code: ErrorCode, cause: string): CosError => new CosError(code, `CLOSE ${name}: ${cause}`);
    const status = choice(refuse, 'IO084', 'status', options.status, ['keep', 'delete']);
    const dataset = unitTable('CLOSE', job).opened.get(name)?.dataset ?? job.findDataset(name);
    if (dataset === undefined) return;
    const closing = unitOfDataset('CLOSE', job, dataset);
    const isScratch = closing.connection?.isScratch === true;
    if (isScratch && status === 'keep') throw refuse('IO074', 'a scratch dataset cannot be kept');
    disconnect(job, closing, isScratch || status === 'delete');
    unitTable('CLOSE', job).byDataset.delete(dataset);
  });
}
