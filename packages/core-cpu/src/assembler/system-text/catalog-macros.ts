// The macros for permanent datasets. A request to the catalog has too many settings for registers, so they go in a
// table, the PDD, whose fields are the keywords of the SAVE and ACCESS statements. The macro PDD lays one out among the
// program's data. SAVE, ACCESS and the rest write their own function code into it and hand it to the system (F$PDM),
// so one table can serve for the whole life of a dataset.
import { PAM_BITS, PDD, PDD_WORDS, PDM_FUNCTIONS } from '../../linkage/system-tables.ts';
import { type Context, expand, type Operation } from '../context.ts';
import { inBlock, line } from '../macro-lines.ts';
import { choice, Fault, type Field, optionalOperand, slice, splitArguments } from '../statement.ts';
import { argumentsOf, load, request } from './arguments.ts';

type Key = keyof typeof PDD;

const NAMES = ['DN', 'PDN', 'ID', 'OWN', 'R', 'W', 'M', 'ADN'];
const FLAGS = ['UQ', 'NA', 'ERR', 'MSG', 'ENTER', 'EXO'];
/** The spellings of the passwords that Cray's macro had. */
const SPELLINGS: Readonly<Record<string, string>> = { RD: 'R', WT: 'W', MN: 'M' };
/** Long texts lie outside the table, which has their address and their count of words. */
const TEXTS: Readonly<Record<string, readonly [address: Key, length: Key, most: number]>> = {
  TEXT: ['TXT', 'TXL', 240],
  NOTES: ['NOTE', 'NOTL', 480],
};

/** The characters of a value, which may be in apostrophes, as CAL would write them in a string. */
function textOf(key: string, value: Field, most: number): string {
  const text = /^'.*'$/.test(value.text) ? value.text.slice(1, -1) : value.text.toUpperCase();
  if (text.replaceAll("''", "'").length > most) throw new Fault(value, `${key} has at most ${most} characters`);
  return text;
}

/** Fills one field of the table at `label`. */
function put(label: string, key: Key, value: string): string[] {
  const [word, first, last] = PDD[key];
  const origin = line('ORG', `${label}+D'${word}`);
  return NAMES.includes(key)
    ? [origin, line('DATA', value)]
    : [origin, line('BITW', first), line('VWD', `D'${last - first + 1}/${value}`)];
}

function setting({ module }: Context, label: string, key: string, value: Field): string[] {
  if (NAMES.includes(key)) return put(label, key as Key, `'${textOf(key, value, (PDD[key as Key][2] + 1) / 8)}'L`);
  if (FLAGS.includes(key)) return put(label, key as Key, choice(value, { ON: '1', OFF: '0' }));
  if (key === 'TA') return put(label, key, choice(value, { YES: '2', NO: '1' }));
  if (key === 'ED' || key === 'RT') return put(label, key, `D'${module.decimalCount(value, 0, 4095)}`);
  if (key === 'PAM') {
    const modes = [...value.text.matchAll(/[^:]+/g)].map(({ 0: mode, index }) =>
      slice(value, index, index + mode.length),
    );
    return put(label, key, `D'${modes.reduce((bits, mode) => bits | choice(mode, PAM_BITS), 0)}`);
  }
  const [address, length, most] = TEXTS[key];
  const [text, place] = [textOf(key, value, most), module.newLabel()];
  return [
    ...inBlock('#PD', [line('DATA', `'${text}'Z`, place)]),
    ...put(label, address, place),
    ...put(label, length, `D'${Math.ceil(text.replaceAll("''", "'").length / 8)}`),
  ];
}

const table: Operation = (context, statement): void => {
  const keys = [...NAMES, ...Object.keys(SPELLINGS), 'ED', 'RT', 'PAM', 'TA', ...Object.keys(TEXTS), ...FLAGS];
  const { positional, keywords } = splitArguments(optionalOperand(statement), keys);
  for (const flag of positional) {
    if (!FLAGS.includes(flag.text))
      throw new Fault(flag, `only ${FLAGS.join(', ')} stand alone; write the rest as KEY=value`);
    keywords.set(flag.text, { ...flag, text: 'ON' });
  }
  const label = context.module.newLabel();
  const settings = [...keywords].flatMap(([key, value]) => setting(context, label, SPELLINGS[key] ?? key, value));
  context.module.mark(statement.label, 'word');
  expand(context, statement, [
    line('=', 'W.*O', label),
    line('BSSZ', PDD_WORDS),
    ...put(label, 'SIZE', `D'${PDD_WORDS}`),
    ...settings,
    line('ORG', `${label}+D'${PDD_WORDS}`),
  ]);
};

/** The status and the function are the last 24 bits of word 0. Uses A5, S0, S1 and S2. */
const catalogRequest =
  (code: number): Operation =>
  (context, statement): void => {
    const [A5] = argumentsOf(statement, 'PDD');
    context.module.mark(statement.label, 'parcel');
    expand(context, statement, [
      ...load(context, { A5 }),
      ...[line('S1', ',A5'), line('S1', "S1>D'24"), line('S1', "S1<D'24"), line('S2', code), line('S1', 'S1!S2')],
      ...[line(',A5', 'S1'), line('S1', 'A5'), ...request('PDM')],
    ]);
  };

export function catalogMacros(): Record<string, Operation> {
  const requests = Object.entries(PDM_FUNCTIONS).map(([name, code]) => [name, catalogRequest(code)]);
  return { PDD: table, ...Object.fromEntries(requests) };
}
