// What LDR and SEGLDR both do, once each has read its own language.
import type { Dataset, Job } from '@coslib/syslib';
import { CosError } from '@coslib/word';
import { runImage } from '../execution/run-image.ts';
import { givenLibraries } from '../execution/settings.ts';
import { holdsText, librariesOf } from '../jcl/libraries.ts';
import { absoluteModule, type LinkOptions, link } from '../loader/link.ts';
import { loadMap, logWarnings, unresolvedOf } from '../loader/map.ts';
import { moduleRecords, type ObjectFile, readObjectDataset } from '../loader/read-program.ts';
import { dateOf, replaceContents, writeListing } from './step-datasets.ts';

export interface Load extends Omit<LinkOptions, 'libraries'> {
  readonly inputs: readonly Dataset[];
  readonly libraries: readonly Dataset[];
  /** Names of the LIBRARY list that are not searched; with `all`, nor are the libraries that the job was given. */
  readonly unsearched: readonly string[] | 'all';
  /** Other names for externals. */
  readonly synonyms?: ReadonlyMap<string, string>;
  readonly map?: { readonly listing: Dataset | undefined; readonly isFull: boolean };
  readonly logsWarnings: boolean;
  readonly refusesUnresolved: boolean;
  readonly absolute: Dataset | undefined;
  readonly runs: boolean;
}

/** Cray's libraries, which a deck may name although no dataset holds them here: their routines are always at hand. */
export function isBuiltInLibrary(job: Job, name: string): boolean {
  return /^\$(AR|FT|IO|PSC|SCI|SYS|UT)LIB$/.test(name) && job.findDataset(name) === undefined;
}

/** The word that makes floating-point arithmetic fail. */
const INDEFINITE = 0o0605054000000000000000n;
const SIGN = 1n << 63n;
const PRESETS: Readonly<Record<string, (address: number) => bigint>> = {
  ONES: () => -1n,
  INDEF: () => INDEFINITE,
  '-INDEF': () => SIGN | INDEFINITE,
  INDEFA: (address) => INDEFINITE | BigInt(address),
  '-INDEFA': (address) => SIGN | INDEFINITE | BigInt(address),
};

/** What SET or PRESET names. A number is an octal parcel, repeated through the word. */
export function presetOf(text: string, refuse: (cause: string) => Error): LinkOptions['preset'] {
  if (/^ZERO(E?S)?$/.test(text)) return undefined;
  if (Object.hasOwn(PRESETS, text)) return PRESETS[text];
  if (/^[01]?[0-7]{1,5}$/.test(text)) return () => BigInt(`0o${text}`) * 0x0001_0001_0001_0001n;
  throw refuse(`memory can be set to ZERO, ${Object.keys(PRESETS).join(', ')} or a parcel in octal, not to ${text}`);
}

export function load(job: Job, request: Load): void {
  const { inputs, unsearched, synonyms, map, absolute } = request;
  const listed = librariesOf(job)
    .list.filter((name) => unsearched !== 'all' && !unsearched.includes(name))
    .flatMap((name) => job.findDataset(name) ?? [])
    .filter((dataset) => dataset.size > 0 && !holdsText(job, dataset));
  const read = (dataset: Dataset): ObjectFile => {
    const { name, modules } = readObjectDataset(job, dataset);
    const rename = (external: string): string => synonyms?.get(external) ?? external;
    return { name, modules: modules.map((module) => ({ ...module, externals: module.externals.map(rename) })) };
  };
  const given = unsearched === 'all' ? [] : givenLibraries(job);
  const image = link(inputs.map(read), {
    ...request,
    libraries: [...[...request.libraries, ...listed].map(read), ...given],
  });
  // The next CFT or CAL then starts $BLD afresh.
  for (const dataset of inputs) job.rewind(dataset);
  if (request.logsWarnings) logWarnings(job, image);
  if (map) writeListing(map.listing, loadMap(image, map.isFull));
  const unresolved = request.refusesUnresolved ? unresolvedOf(image) : [];
  if (unresolved.length > 0)
    throw new CosError('UNRESOLVED_EXTERNAL', `no module or library defines ${unresolved.join(', ')}`);
  if (absolute)
    replaceContents(job, absolute, (writer) =>
      writer.writeRecord(moduleRecords([absoluteModule(image)], dateOf(job))[0]),
    );
  if (request.runs) runImage(job, image);
}
