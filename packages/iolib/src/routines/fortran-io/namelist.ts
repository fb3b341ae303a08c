// NAMELIST READ and WRITE for TypeScript callers.
import type { DatasetName, Job } from '@coslib/syslib';
import { badArgument, describeValue } from '@coslib/word/library';
import { dialectOf, type FormatOptions } from '../../language/dialect.ts';
import { declareVariable, type NamelistVariables, type Shape, type Variable } from '../../namelist/variables.ts';
import { readGroup, writeGroup } from '../../statements/namelist.ts';
import { type ReadResult, settleRead } from '../../statements/options.ts';
import { type StatusOptions, withStatus } from '../../units/status.ts';
import { unitOf } from '../../units/unit-table.ts';

/** The specifiers of a NAMELIST READ or WRITE, and the shapes of its arrays. */
export interface NamelistOptions extends FormatOptions, StatusOptions {
  /** The dimensions of arrays that have several, or whose subscripts do not start at 1. */
  readonly shapes?: Readonly<Record<string, Shape>>;
  /** END=: gives undefined if the file ends before the group, instead of throwing `END_OF_FILE`. */
  readonly end?: boolean;
}

function declare(
  routine: string,
  group: string,
  variables: NamelistVariables,
  { shapes = {} }: NamelistOptions,
): Variable[] {
  if (typeof group !== 'string') throw badArgument(routine, `group must be a name, not ${describeValue(group)}`);
  if (typeof variables !== 'object' || variables === null)
    throw badArgument(routine, `variables must be an object, not ${describeValue(variables)}`);
  return Object.keys(variables).map((key) =>
    declareVariable(routine, variables, key, Object.hasOwn(shapes, key) ? shapes[key] : undefined),
  );
}

/**
 * Finds a NAMELIST group in a unit's text and stores its values, as `READ (unit, group)` does. Variables that the text
 * does not name keep their values. In the `cray` dialect column 1 is never data.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param group The group's name, in either case.
 * @param variables The variables by name, which receive the values. What each holds on entry gives its type and length:
 *   a number is REAL, a bigint INTEGER, a boolean LOGICAL and a string CHARACTER; arrays are flat.
 * @param options `shapes` gives arrays their dimensions, as in `{ a: [3, [0, 4]] }`; `end` and `iostat` act as END= and
 *   IOSTAT=; `dialect` overrides the unit's.
 * @returns `variables` itself. Under `end`, undefined at an end of file. Under `iostat`, `{ iostat, values }`, where
 *   `iostat` is 0, -1 at an end of file, n for error `IOn`, 200 + n for `SLn`, or 999.
 * @throws `END_OF_FILE` if the file ends before the group, or `IO032` if the text names a variable that is not given.
 * @throws `IO028` for a bad constant, `IO029` or `IO030` for bad subscripts, or `IO038` for too many values.
 * @throws `IO002`, `IO031`, `IO033`, `IO034` or `IO036` for a zero repeat count, a missing `=`, an open quote or group,
 *   a stray character, or a bad name.
 * @throws `IO007` or `IO008` if an integer or a real is out of range.
 * @throws `IO009` if a real is too small for a Cray word, or `SL050` if a record is not text.
 * @throws `IO026` if `rnltype` has forbidden a conversion, or `IO039` if `rnlskip` has forbidden skipping a group.
 * @throws `IO045` straight after writing, `IO004` past the end of data, or `SL017` past an untested end of file.
 * @throws `SL003` if the record is flagged as bad data, or `AB006` if the job may not read the dataset.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `NOT_BLOCKED`, `SL004`, `SL006` or `SL074` if the dataset is not blocked, or is damaged or cut short.
 * @throws `IO100` to `IO104`, `IO121`, `BAD_TAPE` or `BLOCK_COUNT` if the dataset is foreign, and its data or the
 *   settings of its format are wrong.
 * @throws `OUT_OF_RANGE` if a Hollerith or octal constant for a real is a Cray real that no number can hold.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if an argument has the wrong type, range or size.
 */
export function readNamelist<
  Variables extends NamelistVariables,
  const Options extends NamelistOptions = NamelistOptions,
>(job: Job, unit: DatasetName, group: string, variables: Variables, options?: Options): ReadResult<Variables, Options> {
  return settleRead(options, (): Variables => {
    const source = unitOf('readNamelist', job, unit);
    const dialect = dialectOf('readNamelist', options ?? {}, source.dialect);
    const declared = declare('readNamelist', group, variables, options ?? {});
    readGroup(source, group.toUpperCase(), declared, dialect);
    return variables;
  });
}

/**
 * Writes variables to a unit as a NAMELIST group, as `WRITE (unit, group)` does.
 *
 * @param job The job, from `createJob`.
 * @param unit A unit number from 0 to 102, or a local dataset's name. Unit 5 is `$IN`, 6 is `$OUT`, and n is `FTnn`.
 * @param group The group's name, which is written in upper case.
 * @param variables The variables by name: a number is REAL, a bigint INTEGER, a boolean LOGICAL and a string CHARACTER;
 *   arrays are flat.
 * @param options `dialect` overrides the unit's; `iostat: true` returns an error's number instead of throwing.
 * @returns IOSTAT: 0, or under `iostat` the error's number: n for `IOn`, 200 + n for `SLn`, and otherwise 999.
 * @throws `IO043` if a name or value is too long for a line, or `SL016` after the end of data.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1, or `INITIATOR_IN_TEXT` if it is the byte that marks
 *   compressed blanks, normally ESC.
 * @throws `IO067` if the unit is open for direct access, or `SL022` if the dataset is unblocked.
 * @throws `AB007` if the job may not write the dataset, or `DATASET_LIMIT` if it would outgrow its limit.
 * @throws `RECORD_LENGTH` if the dataset is random and the record differs in length from the one that it replaces.
 * @throws `IO100`, `IO102`, `IO104` or `IO121` if the dataset is foreign, and its format is wrongly set or cannot hold
 *   the record; or `IO058` if what comes before on the tape could not be kept.
 * @throws `SL020` if the name or unit number is not valid.
 * @throws `BAD_ARGUMENT` if a name is not a FORTRAN name, or an argument has the wrong type.
 */
export function writeNamelist(
  job: Job,
  unit: DatasetName,
  group: string,
  variables: NamelistVariables,
  options: NamelistOptions = {},
): number {
  return withStatus(options, (): void => {
    const target = unitOf('writeNamelist', job, unit);
    const dialect = dialectOf('writeNamelist', options, target.dialect);
    writeGroup(target, group, declare('writeNamelist', group, variables, options), dialect);
  });
}
