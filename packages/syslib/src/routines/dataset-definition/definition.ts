// ASSIGN and RELEASE.
import type { KeywordArguments, Keywords } from '../../control-language/keywords.ts';
import { callVerb, type Verb } from '../../control-language/verb.ts';
import { MOST_BLOCKS } from '../../datasets/attributes.ts';
import type { Dataset } from '../../datasets/dataset.ts';
import type { Job } from '../../job/job.ts';
import { defineJobState } from '../../job/state.ts';
import { DISPOSITION_CODES, deferDisposal } from '../../staging/disposal.ts';

/** OFF, or the character's code in octal. */
function blankInitiatorOf(keywords: Keywords): number | false | undefined {
  const text = keywords.text('BFI');
  if (text === undefined) return undefined;
  if (text === 'OFF') return false;
  if (/^[0-3]?[0-7]{1,2}B?$/.test(text)) return Number.parseInt(text, 8);
  throw keywords.error('GP008', 'BFI', 'BFI must be OFF or a character code in octal, up to 377');
}

/** What these keywords tuned on a Cray. Results do not depend on them. */
const TUNING: Readonly<Record<string, string>> = {
  S: 'disk space',
  SZ: 'disk space',
  XSZ: 'disk space',
  INC: 'disk space',
  C: 'disk space',
  NOF: 'disk space',
  DV: 'devices',
  ST: 'devices',
  SPD: 'devices',
  BS: 'buffers',
  MR: 'buffers',
};
/** These describe a foreign format, so they mean something only once FD, RF or a tape's DT has chosen one. */
const FOREIGN = ['DF', 'CV', 'CS', 'F', 'RS', 'MBS', 'LB'];
const notedKeywords: (job: Job) => Set<string> = /* @__PURE__ */ defineJobState({
  create: (): Set<string> => new Set(),
});

/** Says in the logfile which keywords do nothing: those for tuning once in a job, and the others each time. */
function noteIdleKeywords(job: Job, keywords: Keywords, dataset: Dataset): void {
  const noted = notedKeywords(job);
  const tuning = Object.keys(TUNING).filter((name) => keywords.has(name) && !noted.has(name));
  for (const name of tuning) noted.add(name);
  const managed = [...new Set(tuning.map((name) => TUNING[name]))].join(' and ');
  const note = (text: string): void => job.log.write(`ASSIGN: ${text}`, 'CSP', 'EXPINF');
  if (tuning.length > 0) note(`no effect from ${tuning.join(', ')}, as the host manages ${managed}`);
  const { FD, RF, VOL, DT = '' } = dataset.attributes.keywords;
  if ((FD ?? RF ?? VOL) !== undefined || /^(\*|(SIMH|AWS|FLAT)$)/.test(DT)) return;
  const foreign = ['DT', ...FOREIGN].filter((name) => keywords.has(name));
  if (foreign.length > 0)
    note(`no effect from ${foreign.join(', ')} until FD, RF or DT=*TAPE makes ${dataset.name} foreign`);
}

export const ASSIGN: Verb = {
  name: 'ASSIGN',
  form: 'DN! S SZ BS XSZ* DV* A DC LM BFI DT* DF FD CV CS F RF RS MBS LB INC SPD ST; RDM U MR NOF C',
  run(job: Job, keywords: Keywords): void {
    const dn = keywords.datasetName('DN');
    if (keywords.has('S') && keywords.has('SZ')) throw keywords.error('SL072', 'SZ', 'give S or SZ, not both');
    const blankInitiator = blankInitiatorOf(keywords);
    const limitBlocks = keywords.number('LM', 1, MOST_BLOCKS);
    const code = keywords.choice('DC', DISPOSITION_CODES);
    if (keywords.has('A')) job.setAlias(keywords.datasetName('A'), dn);
    const dataset = job.dataset(dn);
    const { attributes } = dataset;
    job.flush(dataset);
    attributes.unblocked ||= keywords.has('U');
    attributes.random ||= keywords.has('RDM');
    attributes.blankInitiator = blankInitiator ?? attributes.blankInitiator;
    attributes.limitBlocks = limitBlocks ?? attributes.limitBlocks;
    Object.assign(attributes.keywords, Object.fromEntries(keywords.entries()));
    noteIdleKeywords(job, keywords, dataset);
    if (code) deferDisposal(job, dn, { code, file: dn, df: undefined });
  },
};

/**
 * Creates a local dataset if there is none, and sets its attributes and alias:
 * `assign(job, 'DN', 'TIDES', 'A', 'FT10')`.
 * Give keywords and values in turn, with a flag standing alone, or one object in which a flag is `true`.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, the local name, is required. A is an alias, such as FT10 for unit 10. The flag U makes it
 *   unblocked, and RDM lets a record replace another of its length. LM is the most 512-word blocks. BFI is OFF, or the
 *   octal code that marks compressed blanks. DC disposes of it on release: PR, SC, ST, PT, PU, MT or IN. FD, RF, RS,
 *   MBS, CV, CS, F, LB, DT and DF describe a foreign format. S, SZ, XSZ, INC, C, NOF, DV, ST, SPD, BS and MR have no
 *   effect.
 * @returns Always 0.
 * @throws `SL042` if the alias is the name of a local dataset, or `SL072` if both S and SZ are given.
 * @throws `DATASET_LIMIT` if the job has 4096 local datasets.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function assign(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, ASSIGN, keywords);
}

export const RELEASE: Verb = {
  name: 'RELEASE',
  form: 'DN!*; HOLD',
  run(job: Job, keywords: Keywords): void {
    for (const name of keywords.datasetNames('DN')) job.release(name);
  },
};

/**
 * Gives up local datasets and their aliases: `release(job, 'DN', 'A:B')`. That carries out deferred disposals, puts
 * changes to permanent datasets into the catalog and prints `$OUT`; any error of theirs is thrown. A name that is not
 * local is no error.
 *
 * @param job The job, from `createJob`.
 * @param keywords DN, followed by a name or by several joined with colons; or `{ DN }`. The flag HOLD has no effect.
 * @returns Always 0.
 * @throws `SL026` for an unknown keyword, or `SL100` or `GP002` to `GP008` for one that is missing, repeated or has a
 *   bad value.
 * @throws `CS010` or `AB044` if a local name is too long or is not valid.
 * @throws `BAD_ARGUMENT` if `job` is not a job.
 */
export function release(job: Job, ...keywords: KeywordArguments): number {
  return callVerb(job, RELEASE, keywords);
}
