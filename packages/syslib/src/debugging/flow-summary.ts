import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';

/** The last summary of a flow trace and the dataset that it was printed on, kept for the FLODUMP statement. */
export interface FlowSummary {
  lines: readonly string[];
  printedOn: string | undefined;
}

export const flowSummaryOf: (job: Job) => FlowSummary = /* @__PURE__ */ defineJobState<FlowSummary>({
  create: (): FlowSummary => ({ lines: [], printedOn: undefined }),
});
