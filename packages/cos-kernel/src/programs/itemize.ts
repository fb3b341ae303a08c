// ITEMIZE: the files and records of a dataset, or the modules of a library.
import type { ObjectModule } from '@coslib/core-cpu';
import { BlockedReader, type Dataset, type Job } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { octalWord, printableWord } from '@coslib/word/library';
import type { Step } from '../jcl/step.ts';
import { looksLikeProgram } from '../loader/contents.ts';
import { commonNames, readMembers } from '../loader/library.ts';
import { readWhole } from '../loader/read-program.ts';
import { ALL, inputOf, outputOf, snapshotOf, writeListing } from './step-datasets.ts';

const NAMES_PER_LINE = 8;

function* nameLines(heading: string, names: readonly string[]): Generator<string> {
  for (let i = 0; i < names.length; i += NAMES_PER_LINE) {
    const cells = names.slice(i, i + NAMES_PER_LINE).map((name) => name.padEnd(10));
    yield `     ${(i === 0 ? heading : '').padEnd(11)}${cells.join('')}`.trimEnd();
  }
}

/** A line for each module. `lists` has B to add its common blocks, E its entries and X its externals. */
export function* moduleLines(modules: readonly ObjectModule[], lists: string): Generator<string> {
  yield ' MODULE    TYPE     WORDS  MADE BY';
  for (const module of modules) {
    const { name, absolute, blocks, product, entries, externals } = module;
    const words = blocks.reduce((sum, { kind, length }) => sum + (kind === 'common' ? 0 : length), 0);
    yield ` ${name.padEnd(10)}${absolute ? 'ABS' : 'REL'}${String(words).padStart(11)}  ${product}`.trimEnd();
    if (lists.includes('E'))
      yield* nameLines(
        'ENTRIES',
        entries.map((entry) => entry.name),
      );
    if (lists.includes('B')) yield* nameLines('BLOCKS', commonNames(module));
    if (lists.includes('X')) yield* nameLines('EXTERNALS', externals);
  }
}

/** Undefined if the dataset only starts as a program does, as data may. */
function modulesIn(dataset: Dataset): ObjectModule[] | undefined {
  const head = new Uint8Array(16);
  dataset.readBytes(head, 0);
  try {
    if (!looksLikeProgram(head)) return undefined;
    const members = readMembers(dataset.name, readWhole(dataset.name, dataset.contents()));
    return members.length > 0 ? members.map(({ module }) => module) : undefined;
  } catch (error) {
    if (error instanceof CosError && error.code === 'BAD_OBJECT') return undefined;
    throw error;
  }
}

function* recordLines(job: Job, reader: BlockedReader, files: number): Generator<string> {
  const head = new Uint8Array(8);
  let [bytes, words] = [0, 0];
  yield '   FILE    RECORD     WORDS  FIRST WORD';
  for (let mark = reader.next(); mark !== 'eod'; mark = reader.next()) {
    const { file, record, start, end } = reader;
    if (mark === 'eof') {
      yield `${String(file).padStart(7)}  END OF FILE: ${record} RECORDS, ${words} WORDS`;
      words = 0;
      if (file === files) return;
      continue;
    }
    if (bytes === 0) head.fill(0).set(reader.bytes.subarray(start, Math.min(end, start + 8)));
    bytes += end - start;
    if (mark === 'more') continue;
    const [length, first] = [Math.ceil(bytes / 8), new DataView(head.buffer).getBigUint64(0)];
    const figures = String(file).padStart(7) + String(record).padStart(10) + String(length).padStart(10);
    yield length === 0 ? figures : `${figures}  ${octalWord(first)} ${printableWord(first)}`.trimEnd();
    [bytes, words] = [0, words + length];
    if (record % 4096 === 0) job.checkTime();
  }
}

export function itemize(job: Job, step: Step): void {
  const keywords = step.match('DN L NF?; NREW T BL E B X');
  const dataset = inputOf(job, keywords, 'DN', '$OBL');
  const files = keywords.number('NF', 1, ALL) ?? ALL;
  const listing = outputOf(job, keywords, 'L', '$OUT');
  const modules = modulesIn(dataset);
  const lists = keywords.has('X') ? 'BEX' : keywords.has('B') ? 'BE' : keywords.has('E') ? 'E' : '';
  const contents = snapshotOf(dataset, listing);
  writeListing(listing, [` ITEMIZE OF ${dataset.name}: ${dataset.blocks} BLOCKS`]);
  if (modules) writeListing(listing, moduleLines(modules, lists));
  else if (contents.size > 0 && !dataset.attributes.unblocked)
    writeListing(listing, recordLines(job, new BlockedReader(contents), files));
  if (!keywords.has('NREW') && dataset !== listing) job.rewind(dataset);
}
