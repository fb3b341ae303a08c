import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { bufferEntry } from './buffer-entry.ts';
import { namelistEntry } from './namelist-entries.ts';
import { arrayEntry, beginEntry, endEntry, valueEntry } from './transfer-entries.ts';

const EXITS = 'word err?; word end?; out integer iostat?; integer rec?';
const RECALLED = ['$RLV', '$WLV', '$EFV'];
const TYPED = 'The type is the offset of the call, in steps of 3 parcels';

function statement(prefix: string, what: string, begin: string): RoutineDeclaration[] {
  const direction = /[RD]/.test(prefix[1]) ? 'out ' : '';
  const rows: RoutineDeclaration[] = [
    { name: `${prefix}I`, args: begin, purpose: `Begin ${what}`, run: beginEntry },
    {
      name: `${prefix}A`,
      args: `${direction}word fwa(*); integer count; integer inc`,
      purpose: `Transfer an array in ${what}. ${TYPED}`,
      linkage: [`${prefix}A`, `${prefix}A$`].map((spelling) => ({ spelling, call: 'address' })),
      run: arrayEntry,
    },
    {
      name: `${prefix}V`,
      args: `${direction}word item`,
      purpose: `Transfer one item, or a vector, in ${what}. ${TYPED}`,
      linkage: [`${prefix}V%`, `%${prefix}V%`, `${prefix}V$%`].map((spelling) => ({ spelling, call: 'value' })),
      run: valueEntry,
    },
    { name: `${prefix}F`, args: '', purpose: `End ${what}`, run: endEntry },
  ];
  return rows.map((row) => ({
    ...row,
    evidence: prefix === '$DF' ? 'manual' : RECALLED.includes(row.name) ? 'recalled' : 'public',
  }));
}

function buffer(name: string, purpose: string, direction: string): RoutineDeclaration {
  const linkage = [name, `${name}$`].map((spelling) => ({ spelling, call: 'address' as const }));
  const args = `dataset unit; integer mode; ${direction}word first(*); word last`;
  return { name, args, purpose: `${purpose}. ${TYPED}`, linkage, run: bufferEntry };
}

function namelist(name: string, purpose: string): RoutineDeclaration {
  const linkage = [`$${name}`, `@${name}`].map((spelling) => ({ spelling, call: 'address' as const }));
  const note = "The layout of a group's table is coslib's own";
  return {
    name: `$${name}`,
    args: 'dataset unit; word group(*); word err?; word end?; out integer iostat?',
    purpose,
    linkage,
    evidence: 'recalled',
    status: 'reconstructed',
    note,
    run: namelistEntry,
  };
}

export function fortranIoSignatures(): Signature[] {
  const formatted = `dataset unit; text format(*); ${EXITS}; integer records?`;
  const formatless = `dataset unit; word unused?; ${EXITS}`;
  return declareGroup(
    'fortran-io',
    [
      ...statement('$RF', 'a formatted READ', formatted),
      ...statement('$WF', 'a formatted WRITE', formatted),
      ...statement('$RU', 'an unformatted READ', formatless),
      ...statement('$WU', 'an unformatted WRITE', formatless),
      ...statement('$RL', 'a list-directed READ', `${formatless}; integer records?`),
      ...statement('$WL', 'a list-directed WRITE', `${formatless}; integer records?`),
      ...statement('$DF', 'a DECODE', 'integer nchars; text format(*); word source(*)'),
      ...statement('$EF', 'an ENCODE', 'integer nchars; text format(*); out word dest(*)'),
      buffer('$RB', 'BUFFER IN', 'out '),
      buffer('$WB', 'BUFFER OUT', ''),
      namelist('RNL', 'NAMELIST READ'),
      namelist('WNL', 'NAMELIST WRITE'),
    ],
    { face: 'entry', needsJob: true },
  );
}
