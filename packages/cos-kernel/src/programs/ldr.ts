// The LDR statement: links the datasets of DN with what they need from those of LIB, and runs the result.
import type { Job } from '@coslib/syslib';
import { runImage } from '../execution/run-image.ts';
import { givenLibraries } from '../execution/settings.ts';
import { holdsText, librariesOf } from '../jcl/libraries.ts';
import type { Step } from '../jcl/step.ts';
import { absoluteModule, link } from '../loader/link.ts';
import { loadMap, logWarnings } from '../loader/map.ts';
import { moduleRecords, readObjectDataset } from '../loader/read-program.ts';
import { dateOf, localDataset, outputOf } from './step-datasets.ts';

export function ldr(job: Job, step: Step): void {
  const keywords = step.match('DN* LIB* MAP? L T AB? SET; NX');
  const map = keywords.has('MAP') ? (keywords.text('MAP') ?? 'FULL') : 'OFF';
  if (!['FULL', 'ON', 'PART', 'OFF'].includes(map))
    throw keywords.error('GP008', 'MAP', 'MAP must be FULL, ON, PART or OFF');
  if ((keywords.text('SET') ?? 'ZERO') !== 'ZERO')
    throw keywords.error('GP008', 'SET', 'memory can only be set to ZERO');
  const inputs = (keywords.has('DN') ? keywords.datasetNames('DN') : ['$BLD']).map((name) =>
    localDataset(job, keywords, 'DN', name),
  );
  const libraries = [
    ...keywords.datasetNames('LIB').map((name) => localDataset(job, keywords, 'LIB', name)),
    ...librariesOf(job)
      .list.flatMap((name) => job.findDataset(name) ?? [])
      .filter((dataset) => dataset.size > 0 && !holdsText(job, dataset)),
  ];
  const image = link(
    inputs.map((dataset) => readObjectDataset(job, dataset)),
    {
      libraries: [...libraries.map((dataset) => readObjectDataset(job, dataset)), ...givenLibraries(job)],
      start: keywords.text('T'),
    },
  );
  // The next CFT or CAL then starts $BLD afresh.
  for (const dataset of inputs) job.rewind(dataset);
  logWarnings(job, image);
  const listing = map === 'OFF' ? undefined : outputOf(job, keywords, 'L', '$OUT');
  if (listing) for (const line of loadMap(image, map !== 'PART')) listing.records.writeLine(line);
  if (keywords.has('AB')) {
    const absolute = job.dataset(keywords.text('AB') === undefined ? '$ABD' : keywords.datasetName('AB'));
    job.rewind(absolute);
    absolute.records.writeRecord(moduleRecords([absoluteModule(image)], dateOf(job))[0]);
    job.rewind(absolute);
  }
  if (!keywords.has('NX')) runImage(job, image);
}
