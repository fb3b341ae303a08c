// The sort package. SAMSORT or SAMMERGE starts a description, other calls add to it in any order, and SAMGO carries it
// out.
import type { DatasetName, Job } from '@coslib/syslib';
import { checkJob, defineStepState } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { badArgument, checkRange, checkText, describeValue, textToBytes } from '@coslib/word/library';
import { standardSequences, type Weights, weightsOf } from '../sorting/collation.ts';
import { sortDatasets } from '../sorting/datasets.ts';
import type { Key } from '../sorting/keys.ts';

interface Description {
  readonly isMerge: boolean;
  readonly inputs: { readonly name: string; readonly isSorted: boolean }[];
  output?: string;
  readonly keys: (Omit<Key, 'weights'> & { readonly sequence: string })[];
  readonly sequences: Map<string, Weights>;
  readonly options: Set<string>;
  memoryWords: number;
  mergeOrder: number;
}

const MOST_KEYS = 256;
const LONGEST_KEY = 32_768;
const LEAST_WORDS = 512;
const MOST_WORDS = 2 ** 27;
const MOST_MERGED = 1024;

const stateOf = /* @__PURE__ */ defineStepState((): { description?: Description } => ({}));

function begin(routine: string, job: Job, isMerge: boolean): void {
  checkJob(routine, job);
  const tuning = { memoryWords: 2 ** 22, mergeOrder: 128 };
  stateOf(job).description = {
    isMerge,
    inputs: [],
    keys: [],
    sequences: standardSequences(),
    options: new Set(),
    ...tuning,
  };
}

function descriptionOf(routine: string, job: Job): Description {
  checkJob(routine, job);
  const { description } = stateOf(job);
  if (description) return description;
  throw new CosError('SORT_CALL', `${routine}: call SAMSORT or SAMMERGE first, and again after each SAMGO`);
}

function nameOf(routine: string, argument: string, text: string): string {
  checkText(routine, argument, text);
  return text.trim().toUpperCase();
}

function choice<Word extends string>(routine: string, argument: string, text: string, words: readonly Word[]): Word {
  const given = nameOf(routine, argument, text);
  const word = words.find((other) => given !== '' && other.startsWith(given));
  if (word) return word;
  throw badArgument(routine, `${argument} must be one of ${words.join(', ')}, not ${describeValue(text)}`);
}

function sequenceOf(routine: string, { sequences }: Description, name: string): Weights {
  const weights = sequences.get(name);
  if (weights) return weights;
  throw badArgument(routine, `there is no collating sequence ${name}; there are ${[...sequences.keys()].join(', ')}`);
}

function codesOf(routine: string, characters: string, count: number | undefined): Uint8Array {
  const codes = textToBytes(characters, routine);
  checkRange(routine, 'count', count ?? codes.length, 1, codes.length);
  return codes.subarray(0, count);
}

/**
 * Starts the description of a sort, and forgets any other. Name the datasets with `samfile` and the keys with `samkey`;
 * `samgo` then sorts. Records with equal keys keep their order.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function samsort(job: Job): void {
  begin('samsort', job, false);
}

/**
 * Starts the description of a merge of inputs that are each in order already, and forgets any other. Name the datasets
 * with `samfile` and the keys with `samkey`; `samgo` then merges.
 *
 * @param job The job, from `createJob()`.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function sammerge(job: Job): void {
  begin('sammerge', job, true);
}

/**
 * Names an input or the output of the sort being described.
 *
 * An input is every file of a blocked dataset, but of `$IN` only the next. The output is replaced by one file and
 * rewound, and may be an input; `$OUT` is added to.
 *
 * @param job The job, from `createJob()`.
 * @param use 'INPUT' (or 'SORT'); 'MERGE' for an input that is in order already; or 'OUTPUT'. A keyword may be in
 *   either case, and cut down to one letter.
 * @param dn The dataset's name or unit.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `SL020` if the dataset's name or unit is not valid.
 * @throws `BAD_ARGUMENT` if `use` is unknown, or there is an output already.
 */
export function samfile(job: Job, use: string, dn: DatasetName): void {
  const description = descriptionOf('samfile', job);
  const [kind, name] = [choice('samfile', 'use', use, ['INPUT', 'SORT', 'MERGE', 'OUTPUT']), job.resolveName(dn)];
  if (kind !== 'OUTPUT') description.inputs.push({ name, isSorted: description.isMerge || kind === 'MERGE' });
  else if (description.output === undefined) description.output = name;
  else throw badArgument('samfile', `the output is ${description.output} already, and there can be only one`);
}

/**
 * Adds a sort key, which decides where those before it are equal. With no key, the whole record is compared as
 * characters. A keyword may be in either case, and cut down to one letter.
 *
 * @param job The job, from `createJob()`.
 * @param type 'CHARACTER'; 'NUMBER' for a number written in characters; 'INTEGER' or 'REAL' for a Cray word.
 * @param order 'ASCENDING' or 'DESCENDING'.
 * @param start The key's first column, or for a word its number, from 1.
 * @param length Its characters, at most 32,768. A short record counts as filled with blanks. 0, the default, takes a
 *   last CHARACTER key to the end of the record. For a word it is 0 or 1.
 * @param sequence For characters: 'ASCII' (the default), 'EBCDIC', 'DISPLAY', 'FOLD' (no case or accents), or one from
 *   `samseq`.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_ARGUMENT` if a keyword or a size is wrong, there are 256 keys already, or the key before has no length.
 */
export function samkey(job: Job, type: string, order: string, start: number, length = 0, sequence = 'ASCII'): void {
  const description = descriptionOf('samkey', job);
  const { keys } = description;
  const kind = choice('samkey', 'type', type, ['CHARACTER', 'INTEGER', 'REAL', 'NUMBER']);
  const isDescending = choice('samkey', 'order', order, ['ASCENDING', 'DESCENDING']) === 'DESCENDING';
  const isWord = kind === 'INTEGER' || kind === 'REAL';
  checkRange('samkey', 'start', start, 1, isWord ? 2 ** 24 : 2 ** 27);
  if (isWord && length !== 0 && length !== 1)
    throw badArgument('samkey', `${kind} keys are one binary word long; for a number in columns of text, use NUMBER`);
  checkRange('samkey', 'length', length, kind === 'NUMBER' ? 1 : 0, LONGEST_KEY);
  if (keys.length === MOST_KEYS) throw badArgument('samkey', `a sort has at most ${MOST_KEYS} keys`);
  if (keys.at(-1)?.length === Number.POSITIVE_INFINITY)
    throw badArgument('samkey', 'only the last key may run to the end of the record; give the one before a length');
  const place = isWord
    ? { start: 8 * (start - 1), length: 8 }
    : { start: start - 1, length: length || Number.POSITIVE_INFINITY };
  keys.push({ type: kind, isDescending, ...place, sequence: nameOf('samkey', 'sequence', sequence) });
}

/**
 * Defines a collating sequence for the sort being described.
 *
 * @param job The job, from `createJob()`.
 * @param name What `samkey` is to call it.
 * @param characters These come first, in this order. The others follow in ASCII's.
 * @param count How many of them to take. Default all.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_CHARACTER` if a character does not fit in a byte.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function samseq(job: Job, name: string, characters: string, count?: number): void {
  const { sequences } = descriptionOf('samseq', job);
  sequences.set(nameOf('samseq', 'name', name), weightsOf(codesOf('samseq', characters, count)));
}

/**
 * Makes some characters compare equal in a collating sequence of the sort being described.
 *
 * @param job The job, from `createJob()`.
 * @param name The sequence: 'ASCII', 'EBCDIC', 'DISPLAY', 'FOLD', or one from `samseq`.
 * @param characters Each of these takes the place in the order that the first of them has.
 * @param count How many of them to take. Default all.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_CHARACTER` if a character does not fit in a byte.
 * @throws `BAD_ARGUMENT` if there is no such sequence, or `count` is out of range.
 */
export function samequ(job: Job, name: string, characters: string, count?: number): void {
  const weights = sequenceOf('samequ', descriptionOf('samequ', job), nameOf('samequ', 'name', name));
  const codes = codesOf('samequ', characters, count);
  for (const code of codes) weights[code] = weights[codes[0]];
}

/**
 * Sets an option of the sort being described. A keyword may be in either case, and cut down to one letter.
 *
 * @param job The job, from `createJob()`.
 * @param option 'UNIQUE' keeps only the first of the records with equal keys. 'BINARY' says that no record has
 *   compressed blanks, as a key of a word also does. 'RETAIN' (equal keys keep their order) and 'VERIFY' (the order of
 *   merged input is checked) always hold, so they change nothing.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_ARGUMENT` if the option is unknown.
 */
export function samopt(job: Job, option: string): void {
  descriptionOf('samopt', job).options.add(
    choice('samopt', 'option', option, ['UNIQUE', 'BINARY', 'RETAIN', 'VERIFY']),
  );
}

/**
 * Sets how much memory the sort being described may use. Longer input is sorted in runs, which are then merged.
 *
 * @param job The job, from `createJob()`.
 * @param words The words of records and keys that are held at once: from 512 to 2^27, and until set 2^22 (32 MiB).
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function samsize(job: Job, words: number): void {
  const description = descriptionOf('samsize', job);
  checkRange('samsize', 'words', words, LEAST_WORDS, MOST_WORDS);
  description.memoryWords = words;
}

/**
 * Tunes the sort being described, which never changes its result. A keyword may be in either case, and cut down to one
 * letter.
 *
 * @param job The job, from `createJob()`.
 * @param parameter 'ORDER' for the most runs merged at once, or 'MEMORY' for the words sorted in memory at once.
 * @param value For ORDER, 2 to 1,024, and until set 128. For MEMORY, 512 to 2^27, and until set 2^22.
 * @throws `SORT_CALL` if no `samsort` or `sammerge` has been called since the last `samgo`.
 * @throws `BAD_ARGUMENT` if an argument is of the wrong type or out of range.
 */
export function samtune(job: Job, parameter: string, value: number): void {
  const description = descriptionOf('samtune', job);
  const isOrder = choice('samtune', 'parameter', parameter, ['ORDER', 'MEMORY']) === 'ORDER';
  checkRange('samtune', 'value', value, isOrder ? 2 : LEAST_WORDS, isOrder ? MOST_MERGED : MOST_WORDS);
  description[isOrder ? 'mergeOrder' : 'memoryWords'] = value;
}

/**
 * Carries out the sort or merge that has been described. If it fails, the output is as it was.
 *
 * @param job The job, from `createJob()`.
 * @returns The number of records written.
 * @throws `SORT_CALL` if no description has been started, or it lacks an input or the output.
 * @throws `AB021` if an input is not a local dataset.
 * @throws `SL022` if a dataset is unblocked or a tape.
 * @throws `SORT_KEY` if a record does not hold the number or word that a key needs.
 * @throws `SORT_LIMIT` if a record is longer than 128 MiB.
 * @throws `SL003` if a record is flagged as bad data.
 * @throws `SORT_ORDER` if an input to be merged is out of order.
 * @throws `SL004`, `SL006` or `SL074` if an input is damaged or cut short.
 * @throws `AB006` or `AB007` if the job may not read an input or write the output, or `DATASET_LIMIT` if that would
 *   outgrow its limit.
 * @throws `BAD_ARGUMENT` if a key names an unknown collating sequence.
 */
export function samgo(job: Job): number {
  const description = descriptionOf('samgo', job);
  const { inputs, output, options } = description;
  if (inputs.length === 0 || output === undefined)
    throw new CosError(
      'SORT_CALL',
      `samgo: there is no ${output === undefined ? 'output' : 'input'}; name one with SAMFILE`,
    );
  if (description.keys.length === 0) samkey(job, 'CHARACTER', 'ASCENDING', 1);
  stateOf(job).description = undefined;
  const keys = description.keys.map((key) => ({ ...key, weights: sequenceOf('samgo', description, key.sequence) }));
  return sortDatasets(job, {
    inputs: inputs.map(({ name, isSorted }) => {
      const dataset = job.findDataset(name);
      if (dataset) return { dataset, isSorted };
      throw new CosError('AB021', `samgo: ${name} is not a local dataset; ACCESS or FETCH it first`);
    }),
    output: job.dataset(output),
    keys,
    isUnique: options.has('UNIQUE'),
    isBinary: options.has('BINARY'),
    memoryBytes: 8 * description.memoryWords,
    mergeOrder: description.mergeOrder,
  });
}
