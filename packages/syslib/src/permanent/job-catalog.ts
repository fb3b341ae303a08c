import { Catalog } from '../catalog/catalog.ts';
import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';

export const catalogOf: (job: Job) => Catalog = /* @__PURE__ */ defineJobState({
  create: (job: Job): Catalog => new Catalog(job.catalog),
});
