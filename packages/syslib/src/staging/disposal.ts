// Sending a dataset out of the job, at once or when it is released.
import { CosError } from '@coslib/word';
import { readLines } from '../blocked/records.ts';
import type { Keywords } from '../control-language/keywords.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { stagingFormat, writeStaged } from '../front-end/formats.ts';
import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';

/** Print, scratch, stage, plot, punch, tape, input queue. */
export const DISPOSITION_CODES = ['PR', 'SC', 'ST', 'PT', 'PU', 'MT', 'IN'] as const;

interface Disposal {
  readonly code: (typeof DISPOSITION_CODES)[number];
  readonly file: string;
  readonly df: string | undefined;
}

type Deferred = Map<string, Disposal>;

const MOST_SUBMITTED_JOBS = 100;
const MOST_SUBMITTED_BYTES = 2 ** 30;

const deferredOf = /* @__PURE__ */ defineJobState<Deferred>({
  create: (): Deferred => new Map(),
  leaving(deferred: Deferred, dataset: Dataset, job: Job): void {
    const disposal = deferred.get(dataset.name);
    if (disposal === undefined) return;
    deferred.delete(dataset.name);
    // A dataset that was named and never written must not replace a file with nothing.
    if (dataset.size > 0) carryOut(job, dataset, disposal);
    dataset.disposed = true;
  },
});

function queueJob(job: Job, dataset: Dataset): void {
  const waiting = job.submitted.reduce((sum, { deck }) => sum + deck.length, dataset.size);
  if (job.submitted.length >= MOST_SUBMITTED_JOBS || waiting > MOST_SUBMITTED_BYTES) {
    throw dataset.error('SUBMIT_LIMIT', `a job may submit at most ${MOST_SUBMITTED_JOBS} jobs, of 1 GiB in all`);
  }
  const deck = new Uint8Array(dataset.size);
  dataset.readBytes(deck, 0);
  const statements = deck.length === 0 ? [] : [...readLines(deck, { ...dataset.attributes, file: 1 })];
  const text = statements.filter((line) => /^\s*[^\s*]/.test(line)).join('\n');
  const name = /^\s*JOB\s*[,(](?:[^.)]*?[\s,])?JN\s*=\s*([\w$%@]{1,7})\s*[,.)^]/i.exec(text)?.[1].toUpperCase();
  if (name === undefined) throw dataset.error('CS001', 'a submitted dataset must start with JOB,JN=name');
  job.submitted.push({ name, deck });
  job.log.message('SS006', `${dataset.name} submitted as job ${name}`, 'SCP');
}

/** After EXIT, a deck often disposes what the step that aborted was to have written. */
function checkNothingIsLost(job: Job, dataset: Dataset, name: string): void {
  const file = job.frontEnd.open(name);
  const size = file?.size ?? 0;
  file?.close();
  if (size > 0) throw dataset.error('STAGE_REFUSED', `the dataset was never written, so it does not replace ${name}`);
}

function carryOut(job: Job, dataset: Dataset, { code, file, df }: Disposal): void {
  job.flush(dataset);
  if (code === 'IN') queueJob(job, dataset);
  else if (code === 'PR') job.print(dataset);
  else if (code !== 'SC') {
    if (dataset.size === 0) checkNothingIsLost(job, dataset, file);
    const format = stagingFormat(df ?? (dataset.attributes.unblocked ? 'TR' : 'CB'));
    job.frontEnd.replace(file, (sink) => writeStaged(dataset, format, sink));
    job.log.message('SS005', `${dataset.name} sent to the front end, ${dataset.blocks} blocks`, 'SCP');
  }
}

/** Arranges for a dataset, which need not exist yet, to be disposed when it is released. */
export function deferDisposal(job: Job, name: string, disposal: Disposal): void {
  deferredOf(job).set(job.resolveName(name), disposal);
}

export function disposeBy(job: Job, keywords: Keywords, disposal: Disposal): void {
  const dn = keywords.datasetName('DN');
  if (keywords.has('DEFER')) {
    deferDisposal(job, dn, disposal);
    return;
  }
  const dataset = job.findDataset(dn);
  if (dataset === undefined) throw new CosError('AB021', `${keywords.verb}: ${dn} is not a local dataset`);
  carryOut(job, dataset, disposal);
  if (keywords.has('NRLS')) return;
  deferredOf(job).delete(dataset.name);
  dataset.disposed = true;
  job.release(dn);
}
