// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the table holds every function anyway
import type { Signature } from '@coslib/word/signature';
import { declareRows, type Row } from '../cray/rows.ts';
import * as scalars from './boolean.ts';
import * as vectors from './vectors.ts';

function row(
  name: keyof typeof scalars,
  args: string,
  result: Row['result'],
  purpose: string,
  evidence: Row['evidence'] = 'public',
): Row {
  return { name: name.toUpperCase(), args, result, purpose, evidence, run: scalars[name], vector: vectors[`${name}v`] };
}

export const booleanSignatures: readonly Signature[] = declareRows('boolean', [
  row('and', 'word a; word b', 'word', 'Bitwise and', 'manual'),
  row('or', 'word a; word b', 'word', 'Bitwise or'),
  row('xor', 'word a; word b', 'word', 'Bitwise exclusive or'),
  row('neqv', 'word a; word b', 'word', 'Bitwise exclusive or'),
  row('eqv', 'word a; word b', 'word', 'Bitwise equivalence'),
  row('compl', 'word a', 'word', 'Bitwise complement', 'manual'),
  row('leadz', 'word a', 'integer', 'Number of leading zero bits'),
  row('popcnt', 'word a', 'integer', 'Number of one bits'),
  row('poppar', 'word a', 'integer', 'Parity of a word'),
  row('mask', 'integer i', 'word', 'Ones at the left or right of a word'),
  row('shift', 'word a; integer i', 'word', 'Left rotation'),
  row('shiftl', 'word a; integer i', 'word', 'Left shift'),
  row('shiftr', 'word a; integer i', 'word', 'Right shift, filled with zeros'),
]);
