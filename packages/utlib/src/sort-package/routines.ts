// The sort package. SAMSORT or SAMMERGE starts a description, other calls add to it in any order, and SAMGO carries
// it out. Words such as 'INPUT' may be cut to any length, down to one letter, and may be in either case.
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

/** Starts the description of a sort, and forgets any other. Records with equal keys always keep their order. */
export function samsort(job: Job): void {
  begin('samsort', job, false);
}

/** As `samsort`, for inputs that are each in order already. One that is not stops `samgo` before it writes anything. */
export function sammerge(job: Job): void {
  begin('sammerge', job, true);
}

/**
 * Names an input or the output. An input is every file of a blocked dataset, but of `$IN` only the next. The output
 * is replaced by one file and rewound, and may be an input; `$OUT` is added to.
 *
 * @param use 'INPUT' (or 'SORT'); 'MERGE' for an input that is in order already; or 'OUTPUT'.
 * @param dn The dataset's name or unit.
 */
export function samfile(job: Job, use: string, dn: DatasetName): void {
  const description = descriptionOf('samfile', job);
  const [kind, name] = [choice('samfile', 'use', use, ['INPUT', 'SORT', 'MERGE', 'OUTPUT']), job.resolveName(dn)];
  if (kind !== 'OUTPUT') description.inputs.push({ name, isSorted: description.isMerge || kind === 'MERGE' });
  else if (description.output === undefined) description.output = name;
  else throw badArgument('samfile', `the output is ${description.output} already, and there can be only one`);
}

/**
 * Adds a key, which decides where those before it are equal. With none, the whole record is one of characters.
 *
 * @param type 'CHARACTER'; 'NUMBER' for a number written in characters; 'INTEGER' or 'REAL' for a Cray word.
 * @param order 'ASCENDING' or 'DESCENDING'.
 * @param start The key's first column, or for a word its number, from 1.
 * @param length Its characters. A short record counts as filled with blanks. 0 takes a last CHARACTER key to the
 * end of the record. For a word it is 0 or 1.
 * @param sequence For characters: 'ASCII', 'EBCDIC', 'DISPLAY', 'FOLD' (no case or accents), or one from `samseq`.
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
 * Defines a collating sequence.
 *
 * @param name What `samkey` calls it.
 * @param characters These come first, in this order. The others follow in ASCII's.
 * @param count How many of them to take. Default all.
 */
export function samseq(job: Job, name: string, characters: string, count?: number): void {
  const { sequences } = descriptionOf('samseq', job);
  sequences.set(nameOf('samseq', 'name', name), weightsOf(codesOf('samseq', characters, count)));
}

/** Makes some characters of a collating sequence equal to the first of them. The arguments are those of `samseq`. */
export function samequ(job: Job, name: string, characters: string, count?: number): void {
  const weights = sequenceOf('samequ', descriptionOf('samequ', job), nameOf('samequ', 'name', name));
  const codes = codesOf('samequ', characters, count);
  for (const code of codes) weights[code] = weights[codes[0]];
}

/**
 * Sets an option.
 *
 * @param option 'UNIQUE' keeps only the first of the records with equal keys. 'BINARY' says that no record has
 * compressed blanks, as a key of a word also does. 'RETAIN' (equal keys keep their order) and 'VERIFY' (the order of
 * merged input is checked) always hold.
 */
export function samopt(job: Job, option: string): void {
  descriptionOf('samopt', job).options.add(
    choice('samopt', 'option', option, ['UNIQUE', 'BINARY', 'RETAIN', 'VERIFY']),
  );
}

/** Sets how many words of records and keys are sorted in memory at once: from 512 to 2^27, by default 2^22 (32 MiB). */
export function samsize(job: Job, words: number): void {
  const description = descriptionOf('samsize', job);
  checkRange('samsize', 'words', words, LEAST_WORDS, MOST_WORDS);
  description.memoryWords = words;
}

/**
 * Tunes the sort, which never changes its result.
 *
 * @param parameter 'ORDER', the most runs merged at once, from 2 to 1,024 and by default 128; or 'MEMORY', as `samsize`.
 */
export function samtune(job: Job, parameter: string, value: number): void {
  const description = descriptionOf('samtune', job);
  const isOrder = choice('samtune', 'parameter', parameter, ['ORDER', 'MEMORY']) === 'ORDER';
  checkRange('samtune', 'value', value, isOrder ? 2 : LEAST_WORDS, isOrder ? MOST_MERGED : MOST_WORDS);
  description[isOrder ? 'mergeOrder' : 'memoryWords'] = value;
}

/** Carries out the sort or merge, and returns the number of records written. If it fails, the output is as it was. */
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
