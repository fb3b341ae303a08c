// F$PDM. Its table, the PDD, is turned into the keywords of the library call that does the same work.
import { PAM_BITS, PDD, PDM_FUNCTIONS } from '@coslib/core-cpu/library';
import { access, adjust, deleteDataset, type Job, modify, save } from '@coslib/syslib';
import { editionAccessed } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { wordsToText } from '@coslib/word/library';
import type { Table } from './tables.ts';

type Given = Record<string, string | number | boolean | undefined>;

const DONE = 1;
const SETTINGS = 'PDN ID ED RT R W M PAM TA NOTES TEXT EXO';

/** Each function's routine, and the fields that it heeds besides DN, NA, ERR and MSG. */
const FUNCTIONS = {
  SAVE: [save, `${SETTINGS} ADN UQ`],
  ACCESS: [access, 'PDN ID ED R W M OWN UQ ENTER'],
  DELETE: [deleteDataset, ''],
  ADJUST: [adjust, ''],
  MODIFY: [modify, SETTINGS],
} as const;

/** Every field as a keyword. One that is zero is not given. */
function keywordsIn(pdd: Table): Given {
  const text = (address: number, words: number): string | undefined =>
    wordsToText(pdd.memory.view(address, words)).trimEnd() || undefined;
  const given: Given = {
    TEXT: text(pdd.get(PDD.TXT), pdd.get(PDD.TXL)),
    NOTES: text(pdd.get(PDD.NOTE), pdd.get(PDD.NOTL)),
    TA: [undefined, 'NO', 'YES'][pdd.get(PDD.TA)],
    PAM:
      Object.entries(PAM_BITS)
        .flatMap(([mode, bit]) => (pdd.get(PDD.PAM) & bit ? mode : []))
        .join(':') || undefined,
    EXO: pdd.get(PDD.EXO) ? 'ON' : undefined,
  };
  for (const key of ['DN', 'PDN', 'ID', 'OWN', 'R', 'W', 'M', 'ADN'] as const) {
    const [word, , lastBit] = PDD[key];
    given[key] = text(pdd.address + word, Math.ceil(lastBit / 64))?.slice(0, (lastBit + 1) / 8);
  }
  for (const key of ['ED', 'RT'] as const) given[key] = pdd.get(PDD[key]) || undefined;
  for (const key of ['UQ', 'ENTER', 'NA', 'ERR', 'MSG'] as const) given[key] = pdd.get(PDD[key]) === 1;
  return given;
}

function functionOf(pdd: Table): keyof typeof FUNCTIONS {
  const code = pdd.get(PDD.FC);
  const known = Object.entries(PDM_FUNCTIONS);
  const name = known.find(([, value]) => value === code)?.[0];
  if (name) return name as keyof typeof FUNCTIONS;
  const offered = known.map(([verb, value]) => `${value.toString(8)} (${verb})`).join(', ');
  const cause =
    code === 0
      ? `the table at word ${pdd.address.toString(8)} has no function in bits 52-63 of its first word`
      : `function ${code.toString(8)} (octal) is not a user's: the others work on the system's own queues and catalog pages, for the operator`;
  throw new CosError(
    'AB020',
    `F$PDM: ${cause}. A program may ask for ${offered}; the AUDIT statement lists the catalog`,
  );
}

/** Carries out a request, and leaves its status and edition in the table. False if it failed and NA was set. */
export function serveCatalog(job: Job, pdd: Table): boolean {
  const name = functionOf(pdd);
  const [routine, heeded] = FUNCTIONS[name];
  const given = keywordsIn(pdd);
  const byName = name === 'DELETE' && given.PDN !== undefined && !(given.DN && job.findDataset(String(given.DN)));
  const keys = `${byName ? 'PDN ID ED OWN M' : `DN ${heeded}`} NA ERR MSG`.split(/ +/);
  const status = routine(job, Object.fromEntries(keys.map((key) => [key, given[key]])));
  pdd.set(PDD.ST, status || DONE);
  if (status === 0 && name !== 'DELETE') pdd.set(PDD.ED, editionAccessed(job, String(given.DN)));
  return status === 0;
}
