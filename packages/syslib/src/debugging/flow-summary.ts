import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';

/** The last summary of a flow trace and the dataset that it was printed on, kept for the FLODUMP statement. */
export interface FlowSummary {
  lines: readonly string[];
  printedOn: string | undefined;
}

/**
 * Gives the place where a job keeps the last summary of a flow trace, for the FLODUMP statement.
 *
 * @param job The job, from `createJob`.
 * @returns The job's own object, to read or change: the summary's `lines`, and the dataset that it was `printedOn`.
 */
export const flowSummaryOf: (job: Job) => FlowSummary = /* @__PURE__ */ defineJobState<FlowSummary>({
  create: (): FlowSummary => ({ lines: [], printedOn: undefined }),
});
