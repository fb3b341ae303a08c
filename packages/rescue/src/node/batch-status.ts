// How far a batch has come, read from the records that its runs have left in the output folder.
import { planFor } from '../convert/options.ts';
import { lastAttempt } from './batch-attempts.ts';
import { planBatch, type Shard, type Task } from './batch-plan.ts';
import { recipeOf } from './batch-stamps.ts';
import { reportWithoutWork } from './batch-task.ts';
import type { Extraction, ExtractionResult } from './extraction.ts';
import { statusOf } from './staged-files.ts';

/** The state of one input of a batch. */
export interface InputStatus {
  readonly input: string;
  readonly output: string;
  /** `salvaged` is done, with damage passed over. `untried` has neither been finished nor failed with these options. */
  readonly status: 'done' | 'salvaged' | 'failed' | 'untried';
  /** Of an input that is done or salvaged. */
  readonly result?: ExtractionResult;
  /** Why it failed, or what has become of earlier work on an untried one. */
  readonly note?: string;
}

function stateOf(extraction: Extraction, task: Task): Omit<InputStatus, 'input' | 'output'> {
  const { result, error } = reportWithoutWork({ extraction, task }) ?? {};
  if (result) return { status: extraction.read?.salvage && result.faultCount > 0 ? 'salvaged' : 'done', result };
  if (error !== undefined) return { status: 'failed', note: error };
  const attempt = lastAttempt(task);
  if (attempt?.recipe === recipeOf(extraction, task)) {
    return attempt.error === undefined
      ? { status: 'untried', note: 'begun, and still running or stopped' }
      : { status: 'failed', note: attempt.error };
  }
  const wasTried = attempt !== undefined || statusOf(task.output) !== undefined;
  return {
    status: 'untried',
    note: wasTried ? 'the input or the flags have changed since it was tried' : 'no run has begun it',
  };
}

/**
 * Tells the state of every input of a batch, whichever runs and shards have worked on it. It writes nothing.
 *
 * @param extraction The `action` (`unblock`, `text` or `convert`), its `options`, and in `read` how to read each input,
 *   just as `runBatch` was given them.
 * @param inputs The batch's files and folders.
 * @param folder The batch's output folder.
 * @param options `shard` keeps to the inputs of one shard.
 * @returns An entry for each input, in the order of the outputs' names. Its `status` is `done`, `salvaged` (done, with
 *   damage passed over), `failed` or `untried`.
 * @throws `BAD_LAYOUT` if the extraction's layout has a mistake.
 * @throws `BAD_ARGUMENT` if an option is wrong, there are no input files, or an output would replace an input or
 *   another output.
 */
export function batchStatus(
  extraction: Extraction,
  inputs: readonly string[],
  folder: string,
  options: { readonly shard?: Shard } = {},
): InputStatus[] {
  if (extraction.action === 'convert') planFor(extraction.options);
  const tasks = planBatch(extraction, inputs, folder, options.shard);
  return tasks.map((task) => ({ input: task.input, output: task.output, ...stateOf(extraction, task) }));
}
