// The SORT statement, a face on the sort package.
import type { Job } from '@coslib/syslib';
import type { Keywords } from '@coslib/syslib/library';
import { samfile, samgo, samkey, samopt, samseq, samsize, samsort } from '@coslib/utlib';
import { CosError } from '@coslib/word';
import type { Step } from '../jcl/step.ts';
import { ALL, localDataset } from './step-datasets.ts';

const TYPES = ['CHARACTER', 'INTEGER', 'REAL', 'NUMBER'];
const ORDERS = ['ASCENDING', 'DESCENDING'];
const OWN_SEQUENCE = 'ALPHABET';

/** A key is `type/start/length/order/sequence`, where all but the start may be left out. */
function addKey(job: Job, keywords: Keywords, key: string, usualSequence: string): void {
  const parts = key.split(/[/,]/).map((part) => part.trim());
  const at = parts.findIndex((part) => /^\d+$/.test(part));
  const [start, ...rest] = parts.slice(at);
  const length = /^\d+$/.test(rest[0]) ? Number(rest.shift()) : 0;
  const order = ORDERS.find((name) => rest[0] && name.startsWith(rest[0]));
  const [sequence = usualSequence, extra] = rest.slice(order ? 1 : 0);
  const type = at === 0 ? TYPES[0] : TYPES.find((name) => parts[0] && name.startsWith(parts[0]));
  if (at < 0 || at > 1 || type === undefined || extra !== undefined) {
    const form = `write type/start/length/order, as in C/1/10/D, with a type of ${TYPES.join(', ')}`;
    throw keywords.error('GP008', 'KEY', `${key} is no key: ${form}`);
  }
  try {
    samkey(job, type, order ?? ORDERS[0], Number(start), length, sequence);
  } catch (error) {
    throw error instanceof CosError
      ? keywords.error('GP008', 'KEY', `${key}: ${error.message.replace('samkey: ', '')}`)
      : error;
  }
}

export function sort(job: Job, step: Step): void {
  const keywords = step.match('I* S* M* O KEY* SEQ ALPHABET SIZE; UNIQUE BINARY RETAIN');
  if (keywords.has('SEQ') && keywords.has('ALPHABET'))
    throw keywords.error('GP008', 'SEQ', 'give SEQ or ALPHABET, not both');
  samsort(job);
  const inputs = ['I', 'S', 'M'].flatMap((keyword) => keywords.datasetNames(keyword).map((name) => [keyword, name]));
  for (const [keyword, name] of inputs.length > 0 ? inputs : [['I', '$IN']])
    samfile(job, keyword === 'M' ? 'MERGE' : 'INPUT', localDataset(job, keywords, keyword, name).name);
  samfile(job, 'OUTPUT', keywords.datasetName('O', '$OUT'));
  const [alphabet] = step.keywords.ALPHABET ?? [];
  if (alphabet !== undefined) samseq(job, OWN_SEQUENCE, alphabet);
  const sequence =
    alphabet === undefined ? keywords.choice('SEQ', ['ASCII', 'EBCDIC', 'DISPLAY', 'FOLD']) : OWN_SEQUENCE;
  for (const key of keywords.has('KEY') ? keywords.list('KEY') : ['1']) addKey(job, keywords, key, sequence ?? 'ASCII');
  for (const option of ['UNIQUE', 'BINARY']) if (keywords.has(option)) samopt(job, option);
  const words = keywords.number('SIZE', 1, ALL);
  if (words !== undefined) samsize(job, words);
  job.log.message('SORT', `${samgo(job)} records written`);
}
