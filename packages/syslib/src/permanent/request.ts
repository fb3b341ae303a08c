// What the catalog's statements have in common: names, settings, the status and the logfile.
import type { AccessMode, EditionSettings } from '../catalog/edition.ts';
import { catalogError, catalogErrorNumber, PD } from '../catalog/errors.ts';
import { describeName, LAST_EDITION, type PermanentName } from '../catalog/layout.ts';
import { hashPassword } from '../catalog/passwords.ts';
import type { Keywords } from '../control-language/keywords.ts';
import type { Job } from '../job/job.ts';
import { setSymbol } from '../job/symbols.ts';

/** The values of PDMFC. */
const FUNCTION_CODES: Readonly<Record<string, number>> = {
  SAVE: 0o10,
  ACCESS: 0o20,
  ACQUIRE: 0o20,
  DELETE: 0o30,
  ADJUST: 0o120,
  MODIFY: 0o130,
  PERMIT: 0o220,
};
const DONE = 1n;
const LONGEST_PASSWORD = 8;

export const DEFAULT_SETTINGS: EditionSettings = {
  retentionDays: 90,
  publicAccess: [],
  executeOnly: false,
  trackAccesses: false,
  text: '',
  notes: '',
  passwords: {},
};

/** Runs a request and logs the outcome. With NA a catalog error gives its status, 8n + 1, and does not abort. */
export function catalogRequest(job: Job, keywords: Keywords, request: () => PermanentName): number {
  setSymbol(job, 'PDMFC', BigInt(FUNCTION_CODES[keywords.verb]));
  try {
    const name = request();
    setSymbol(job, 'PDMST', DONE);
    if (!keywords.has('MSG'))
      job.log.message('PD000', `${describeName(name)}\n${keywords.verb} complete`, 'PDM', 'PDMINF');
    return 0;
  } catch (error) {
    const number = catalogErrorNumber(error);
    if (number === undefined) throw error;
    const status = 8 * number + 1;
    setSymbol(job, 'PDMST', BigInt(status));
    const { code, message } = catalogError(number, `${keywords.verb}: ${(error as Error).message}`);
    if (!keywords.has('NA')) throw catalogError(number, message);
    if (!keywords.has('ERR')) job.log.message(code, message, 'PDM', 'PDMERR');
    return status;
  }
}

export function checkedName(what: string, name: string, longest: number): string {
  if (name.length <= longest && /^[ -~]*$/.test(name) && (name !== '' || what === 'ID')) return name;
  throw catalogError(PD.badName, `${what} must have 1 to ${longest} printable ASCII characters`);
}

/** The name that PDN, ID and OWN give. */
export function nameOf(job: Job, keywords: Keywords, defaults: Partial<PermanentName> = {}): PermanentName {
  return {
    owner: checkedName('OWN', keywords.text('OWN') ?? defaults.owner ?? job.user, 15),
    pdn: checkedName('PDN', keywords.text('PDN', 15, 'SL033') ?? defaults.pdn ?? keywords.datasetName('DN'), 15),
    id: checkedName('ID', keywords.text('ID') ?? defaults.id ?? '', 8),
  };
}

export function editionOf(keywords: Keywords): number | undefined {
  return keywords.number('ED', 1, LAST_EDITION, 'SL061');
}

export function passwordOf(keywords: Keywords, kind: 'R' | 'W' | 'M'): string | undefined {
  return keywords.text(kind, LONGEST_PASSWORD);
}

/** The modes that PAM or AM gives; N gives none. */
export function modesOf(keywords: Keywords, name: string): AccessMode[] | undefined {
  if (!keywords.has(name)) return undefined;
  const modes = keywords.choices(name, ['R', 'W', 'M', 'E', 'N'], 'SL045');
  if (!modes.includes('N')) return [...new Set(modes as AccessMode[])];
  if (modes.length > 1) throw keywords.error('SL045', name, `${name}=N cannot go with other modes`);
  return [];
}

/** `base` with the changes that the keywords ask for. An empty password removes the old one. */
export function settingsOf(keywords: Keywords, base: EditionSettings): EditionSettings {
  const isOn = (name: string): boolean | undefined =>
    keywords.has(name) ? !/^(OFF|NO)$/.test(keywords.choice(name, ['ON', 'OFF', 'YES', 'NO']) ?? 'ON') : undefined;
  const passwords = { ...base.passwords };
  for (const kind of ['R', 'W', 'M'] as const) {
    const password = passwordOf(keywords, kind);
    if (password === '') delete passwords[kind];
    else if (password !== undefined) passwords[kind] = hashPassword(password);
  }
  return {
    retentionDays: keywords.number('RT', 0, 4095, 'SL062') ?? base.retentionDays,
    publicAccess: modesOf(keywords, 'PAM') ?? base.publicAccess,
    executeOnly: isOn('EXO') ?? base.executeOnly,
    trackAccesses: isOn('TA') ?? base.trackAccesses,
    text: keywords.text('TEXT', 240) ?? base.text,
    notes: keywords.text('NOTES', 480) ?? base.notes,
    passwords,
  };
}
