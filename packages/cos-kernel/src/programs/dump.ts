// DUMPJOB, DUMP and FLODUMP: what a program left behind.
// A dump has two records: memory, and then the exchange package, the vector mask and the B, T and V registers.
import { saveExchangePackage } from '@coslib/core-cpu';
import { bitsOf } from '@coslib/core-cpu/library';
import { type Job, readRecords } from '@coslib/syslib';
import {
  defineJobState,
  describeExchangePackage,
  flowSummaryOf,
  type Keywords,
  octalAddress,
  printReport,
  type WordStyle,
  wordLines,
} from '@coslib/syslib/library';
import { bytesFromWords, CosError, wordsFromBytes } from '@coslib/word';
import { programOf } from '../execution/run-image.ts';
import type { Step } from '../jcl/step.ts';
import { inputOf, isBlocked, replaceContents } from './step-datasets.ts';
import { WORD_STYLES } from './word-styles.ts';

const PACKAGE_WORDS = 16;
const REGISTER_GROUPS = ['B', 'T', 'V0', 'V1', 'V2', 'V3', 'V4', 'V5', 'V6', 'V7'];
const GROUP_WORDS = 64;
const REGISTER_WORDS: number = PACKAGE_WORDS + 1 + GROUP_WORDS * REGISTER_GROUPS.length;
/** Without LW, DUMP shows the job communication block; with CENTER, this many words each side of P. */
const DEFAULT_WORDS = 0o200;
const CENTER_WORDS = 0o100;

interface Remains {
  /** The memory of a program that ends normally is kept too. Copying it is not free, so this is set only on need. */
  keepsAll: boolean;
  last?: { readonly step: string; readonly records: readonly Uint8Array[] };
}

/** A job must touch this before it runs a program, so that the hook sees the program before it is freed. */
export const remainsOf: (job: Job) => Remains = /* @__PURE__ */ defineJobState<Remains>({
  create: (): Remains => ({ keepsAll: false }),
  endStep(remains, job, aborted): void {
    const program = programOf(job);
    if (program === undefined) return;
    remains.last = undefined;
    if (!aborted && !remains.keepsAll) return;
    const { cpu } = program.task;
    const { vm, b, t, v } = cpu.registers;
    const registers = [saveExchangePackage(cpu, program.lastStop?.reason), [vm], Array.from(b, BigInt), t, ...v];
    const words = BigUint64Array.from(registers.flatMap((group) => [...group]));
    remains.last = { step: job.stepName, records: [cpu.memory.words, words].map((part) => bytesFromWords(part)) };
  },
});

export function dumpJob(job: Job, step: Step): void {
  const dataset = job.dataset(step.match('DN').datasetName('DN', '$DUMP'));
  const { last } = remainsOf(job);
  replaceContents(job, dataset, (writer): void => {
    for (const record of last?.records ?? []) writer.writeRecord(record);
  });
  const outcome = last
    ? `has the ${last.records[0].length / 8} words of step ${last.step}`
    : 'is empty: no program has left its memory';
  job.log.message('DUMPJOB', `${dataset.name} ${outcome}`);
}

function addressOf(keywords: Keywords, keyword: string): number | undefined {
  const text = keywords.text(keyword);
  if (text === undefined || /^[0-7]{1,8}B?$/.test(text)) return text === undefined ? text : Number.parseInt(text, 8);
  throw keywords.error('GP008', keyword, `${keyword} must be a word address in octal`);
}

function* registerLines(registers: BigUint64Array, keywords: Keywords, style: WordStyle): Generator<string> {
  if (!keywords.has('NXP')) yield* describeExchangePackage('DUMP', registers.subarray(0, PACKAGE_WORDS));
  if (keywords.has('V')) yield `VM ${WORD_STYLES.O.format(registers[PACKAGE_WORDS])}`;
  for (const [i, name] of REGISTER_GROUPS.entries()) {
    if (name[0] === 'V' ? !keywords.has('V') : keywords.has('NXP')) continue;
    yield `${name} REGISTERS`;
    yield* wordLines(registers.subarray(PACKAGE_WORDS + 1 + i * GROUP_WORDS), 0, GROUP_WORDS - 1, style);
  }
}

export function dump(job: Job, step: Step): void {
  const keywords = step.match('I O FW LW? FORMAT BIAS; JTA NXP V DSP CENTER BUFFER');
  const format = keywords.choice('FORMAT', [...Object.keys(WORD_STYLES), 'M']) ?? 'O';
  const style = WORD_STYLES[format === 'M' ? 'O' : format];
  const first = addressOf(keywords, 'FW') ?? 0;
  const last = addressOf(keywords, 'LW') ?? (keywords.has('LW') ? Number.POSITIVE_INFINITY : first + DEFAULT_WORDS);
  if (last < first) throw keywords.error('GP008', 'LW', 'LW is below FW');
  if (!keywords.has('I') && job.findDataset('$DUMP') === undefined)
    throw new CosError('AB021', 'DUMP: there is no $DUMP; put DUMPJOB first');
  const dataset = inputOf(job, keywords, 'I', '$DUMP');
  const output = keywords.datasetName('O', '$OUT');
  const [memory, registers] = dataset.size > 0 && isBlocked(dataset) ? readRecords(dataset.contents()) : [];
  if (memory === undefined) {
    job.log.message('DUMP', `${dataset.name} holds no dump, so there is nothing to print`);
    return;
  }
  if (memory.bytes.length % 8 !== 0) throw dataset.error('BAD_DUMP', 'it was not written by DUMPJOB');
  const words = wordsFromBytes(memory.bytes);
  const ranges = [[first, last]];
  if (registers?.bytes.length === 8 * REGISTER_WORDS) {
    const saved = wordsFromBytes(registers.bytes);
    printReport(job, output, registerLines(saved, keywords, style));
    // P is a parcel address, in bits 16-39 of the package's first word.
    const at = bitsOf(saved[0], 16, 39) >> 2;
    if (keywords.has('CENTER')) ranges.push([Math.max(0, at - CENTER_WORDS), at + CENTER_WORDS]);
  }
  for (const [from, wanted] of ranges) {
    const to = Math.min(wanted, words.length - 1);
    const heading = from <= to ? `TO ${octalAddress(to)}` : `IS BEYOND THE FIELD, WHICH ENDS AT ${octalAddress(to)}`;
    printReport(job, output, [`MEMORY FROM ${octalAddress(from)} ${heading}`]);
    if (from <= to) printReport(job, output, wordLines(words, from, to, style));
  }
  const ignored = ['JTA', 'DSP', 'BUFFER', 'BIAS'].filter((keyword) => keywords.has(keyword));
  if (ignored.length > 0)
    job.log.message('DUMP', `${ignored.join(' and ')} ignored: only memory and registers are shown`);
}

/** A traced program prints its summary even when it aborts, so this prints it only where it is not yet. */
export function flowDump(job: Job, step: Step): void {
  const output = job.resolveName(step.match('L').datasetName('L', '$OUT'));
  const { lines, printedOn } = flowSummaryOf(job);
  if (printedOn === undefined) job.log.message('FLODUMP', 'no program has been traced; compile with ON=F');
  else if (printedOn === output) job.log.message('FLODUMP', `the flow trace is on ${output} already`);
  else printReport(job, output, lines);
}
