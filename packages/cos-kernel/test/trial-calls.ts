// Calls made up from a row of a signature table, carried out both directly and from a CAL program.
import { assemble } from '@coslib/core-cpu';
import { fixedClock } from '@coslib/syslib';
import { crayToNumber, doubleToCray, numberToCray, packCharacters, wordsFromBytes } from '@coslib/word';
import { createJob, writeObjectFile } from '../src/index.ts';
import { main } from './programs.ts';

export const WIDTHS = { complex: 2, double: 2, triple: 3 };
export const newJob = () => createJob({ clock: fixedClock('1985-03-01T12:00:00Z') });
const unsigned = (value) => BigInt.asUintN(64, BigInt(value));
const real = (value) => numberToCray(value + 0);

/** The words that stand for a scalar or an array in a program. */
export function wordsOf(type, value) {
  if (type === 'bytes') return [...wordsFromBytes(value)];
  if (type === 'text' || type === 'dataset')
    return typeof value === 'string' ? [...packCharacters(value.padEnd(8))] : [unsigned(value)];
  if (type === 'triple') return [...doubleToCray({ hi: value[0], lo: value[1] }), 0n];
  if (type === 'double' && !ArrayBuffer.isView(value)) return doubleToCray(value);
  if (type === 'double') return [...value].flatMap((hi, i) => (i % 2 ? [] : doubleToCray({ hi, lo: value[i + 1] })));
  const parts = ArrayBuffer.isView(value) ? [...value] : type === 'complex' ? [value.re, value.im] : [value];
  return parts.map((part) =>
    type === 'logical' ? unsigned(part ? -1 : 0) : type === 'real' || type === 'complex' ? real(part) : unsigned(part),
  );
}

/** Whether two runs of words are the same, or for reals within `units` of the 48th bit of the largest. */
export function agree(type, actual, expected, units) {
  if (units === 0 || !(type === 'real' || type in WIDTHS)) return expected.every((word, i) => word === actual[i]);
  const leading = (words) => words.slice(0, type === 'complex' ? 2 : 1).map((word) => crayToNumber(word));
  const scale = Math.max(...leading(expected).map(Math.abs));
  const [high, low] = [
    actual[0] - expected[0],
    type === 'double' || type === 'triple' ? actual[1] - expected[1] : undefined,
  ];
  if (low !== undefined) return Math.abs(Number((high << 48n) + low)) <= 4 * units;
  return leading(expected).every((value, i) => Math.abs(value - leading(actual)[i]) <= units * 2 ** -47 * scale);
}

/** Runs code on labelled data, and gives the words of each label afterwards, or throws what aborted it. */
export function runOn(code, data) {
  const labels = Object.keys(data);
  const sizes = labels.map((label) => data[label].length);
  const lines = labels.flatMap((label) => [`${label}: BSS 0`, ...data[label].map((word) => `CON ${word}`)]);
  const keep = `CALL WRITE,(='KEPT'L,${labels[0]},=${sizes.reduce((a, b) => a + b)})`;
  const job = newJob();
  const program = job.attach(
    'PROGRAM',
    writeObjectFile(assemble(main(`${code} | ${keep}`, lines.join(' | '))).modules),
  );
  const { error } = job.runStep(() => job.services.loadAndGo(program));
  if (error) throw error;
  job.rewind(job.dataset('KEPT'));
  const words = [...wordsFromBytes(job.dataset('KEPT').records.readRecord())];
  return { ...Object.fromEntries(labels.map((label, i) => [label, words.splice(0, sizes[i])])), log: job.log.texts() };
}

export const SAVE_SCALARS = 'RESULT, S1 | RESULT+1, S2 | RESULT+2, S3';
