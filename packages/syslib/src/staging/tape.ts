// A tape is an image on the front end. The dataset holds its bytes, which iolib reads by the keywords given here.
import { CosError } from '@coslib/word';
import { catalogError, PD } from '../catalog/errors.ts';
import type { Keywords } from '../control-language/keywords.ts';
import type { Dataset } from '../datasets/dataset.ts';
import { findStagedFile } from '../front-end/front-end.ts';
import type { Job } from '../job/job.ts';
import { defineJobState } from '../job/state.ts';
import { copyBytes } from '../storage/transfer.ts';

type Mounts = Map<Dataset, { readonly file: string; stepVersion: number; suspect: boolean }>;

const mountsOf = /* @__PURE__ */ defineJobState<Mounts>({
  create: (): Mounts => new Map(),
  afterStep(mounts: Mounts, job: Job, aborted: boolean): void {
    for (const [dataset, mount] of mounts) {
      job.flush(dataset);
      mount.suspect ||= aborted && dataset.version !== mount.stepVersion;
      mount.stepVersion = dataset.version;
    }
  },
  leaving(mounts: Mounts, dataset: Dataset, job: Job): void {
    const mount = mounts.get(dataset);
    if (mount === undefined || dataset.version === 0) return;
    if (mount.suspect) job.log.write(`${mount.file} is left as it was: a step aborted while writing it`, 'SCP');
    else job.frontEnd.replace(mount.file, (sink) => copyBytes(dataset.stored, sink));
  },
  rewound(_mounts: Mounts, dataset: Dataset): void {
    // MOD would otherwise send the tape to its end when it is first used.
    delete dataset.attributes.keywords.MOD;
  },
  discarded: (mounts: Mounts, dataset: Dataset): void => void mounts.delete(dataset),
});

/** Mounts the file VOL, VOL.tap or VOL.aws. Writing needs NEW, MOD or RING=IN, and reaches the file on release. */
export function mountTape(job: Job, keywords: Keywords): number {
  const dn = keywords.datasetName('DN');
  if (keywords.list('VOL').length > 1) throw keywords.error('GP006', 'VOL', 'a tape dataset can have only one volume');
  const volume = keywords.text('VOL') || dn;
  if (!job.canAttach(dn)) throw catalogError(PD.localNameInUse, `ACCESS: ${dn} is already a local dataset`);
  const found = findStagedFile(job.frontEnd, [volume, `${volume}.tap`, `${volume}.aws`]);
  if (found === undefined && !keywords.has('NEW')) {
    if (keywords.has('NA')) return 8 * PD.noDataset + 1;
    const cause = `there is no tape image ${volume}, ${volume}.tap or ${volume}.aws in ${job.frontEnd.location}`;
    throw new CosError('AB047', `ACCESS: ${cause}`);
  }
  const writable = keywords.choice('RING', ['IN', 'OUT']) === 'IN' || keywords.has('NEW') || keywords.has('MOD');
  if (keywords.has('NEW')) found?.file.close();
  const dataset = job.attach(dn, found && !keywords.has('NEW') ? found.file : '');
  const given = keywords.entries().filter(([name]) => !['R', 'W', 'M'].includes(name));
  const file = found?.name ?? (/\.\w+$/.test(volume) ? volume : `${volume}.tap`);
  Object.assign(dataset.attributes.keywords, { DT: '*TAPE' }, Object.fromEntries(given));
  dataset.guard = (action: 'read' | 'write'): void => {
    if (action === 'write' && !writable)
      throw dataset.error('AB007', 'the tape has no write ring; give RING=IN or NEW');
  };
  mountsOf(job).set(dataset, { file, stepVersion: 0, suspect: false });
  return 0;
}
