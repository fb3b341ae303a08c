// Procedure libraries are text datasets of PROC ... ENDPROC definitions, so they can be saved and accessed like any.
import { BlockedReader, type Dataset, type Job, readLines } from '@coslib/syslib';
import { defineJobState, startsLikeBlocked, whileExecuting } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { decodeStoredText, encodeStoredText } from '@coslib/word/library';
import { type Procedure, parseProcedure } from './procedures.ts';
import { MOST_LINES, type SourceLine, splitStatements } from './statements.ts';

type Procedures = Map<string, Procedure>;

interface Parsed {
  readonly version: number;
  readonly procedures: Procedures;
  /** Where the next definition goes, if that is known. */
  readonly end?: number;
  /** Definitions that are still stored, although later ones have replaced them. */
  readonly stale?: number;
}

/** `$PROC` is written anew once this share of it is stale: at once if it is small, and in linear time if not. */
const MOST_STALE = 1 / 16;

interface Libraries {
  /** The datasets searched for verbs, in order. */
  list: readonly string[];
  /** What a dataset held at some version. Procedures defined in the deck thus keep its line numbers. */
  readonly parsed: WeakMap<Dataset, Parsed>;
}

export const librariesOf: (job: Job) => Libraries = /* @__PURE__ */ defineJobState({
  create: (): Libraries => ({ list: ['$PROC'], parsed: new WeakMap() }),
});

/** Judged by the first byte, which in a program is that of a loader table. */
export function holdsText(job: Job, dataset: Dataset): boolean {
  job.flush(dataset);
  return whileExecuting(job, dataset, () => {
    if (dataset.attributes.unblocked || !startsLikeBlocked(dataset.contents())) return false;
    const reader = new BlockedReader(dataset.contents());
    while (reader.next() !== 'eod' && reader.start === reader.end);
    return reader.start === reader.end || reader.bytes[reader.start] < 0x7f;
  });
}

/** The lines of one file of a dataset, or of all. */
export function sourceOf(job: Job, dataset: Dataset, file?: number): SourceLine[] {
  job.flush(dataset);
  const lines: SourceLine[] = [];
  if (dataset.size === 0) return lines;
  const contents = whileExecuting(job, dataset, () => dataset.contents());
  for (const text of readLines(contents, { blankInitiator: dataset.attributes.blankInitiator, file })) {
    if (lines.length === MOST_LINES) throw new CosError('CS046', `${dataset.name} has over ${MOST_LINES} lines`);
    lines.push({ text: decodeStoredText(text), origin: dataset.name, number: lines.length + 1 });
  }
  return lines;
}

export function proceduresIn(job: Job, dataset: Dataset): Procedures {
  const { parsed } = librariesOf(job);
  job.flush(dataset);
  const known = parsed.get(dataset);
  if (known?.version === dataset.version) return known.procedures;
  const statements = holdsText(job, dataset) ? splitStatements(sourceOf(job, dataset)) : [];
  const defined = statements.flatMap(({ body }) => (body ? parseProcedure(body) : []));
  const procedures = new Map(defined.map((procedure) => [procedure.name, procedure]));
  parsed.set(dataset, { version: dataset.version, procedures });
  return procedures;
}

export function findProcedure(job: Job, name: string): Procedure | undefined {
  for (const library of librariesOf(job).list) {
    const dataset = job.findDataset(library);
    const procedure = dataset && proceduresIn(job, dataset).get(name);
    if (procedure) return procedure;
  }
  return undefined;
}

/** Stores a procedure in `$PROC`, a file to each. */
export function defineProcedure(job: Job, procedure: Procedure): void {
  const dataset = job.dataset('$PROC');
  const { parsed } = librariesOf(job);
  const procedures = proceduresIn(job, dataset);
  const replaces = procedures.has(procedure.name);
  const { end = -1, stale: staleBefore = 0 } = parsed.get(dataset) ?? {};
  const stale = staleBefore + Number(replaces);
  const rewrites = stale > MOST_STALE * procedures.size;
  // Should the writing fail, the dataset is read again.
  parsed.delete(dataset);
  procedures.set(procedure.name, procedure);
  const { records } = dataset;
  records.setPosition(rewrites ? 0 : end);
  for (const { definition } of rewrites ? procedures.values() : [procedure]) {
    const lines = ['PROC.', ...definition.map(({ text }) => text), 'ENDPROC.'];
    for (const line of lines) records.writeLine(encodeStoredText(line.replace(/[^\t\P{Cc}]/gu, '?')));
    records.endFile();
  }
  const { position } = records;
  records.rewind();
  parsed.set(dataset, { version: dataset.version, procedures, end: position, stale: rewrites ? 0 : stale });
  if (replaces) job.log.message('CS026', `the procedure ${procedure.name} replaces an earlier one`, 'CSP');
}
