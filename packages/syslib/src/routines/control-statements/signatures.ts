import { declareGroup, type Signature } from '@coslib/word/signature';
import { CAL_ENTRY } from '../signature-parts.ts';
import { cexpr, eexpr } from './cexpr.ts';
import { ccs, crack } from './crack.ts';
import { getparam, ppl } from './keyword-table.ts';

export const controlStatementsSignatures: readonly Signature[] = declareGroup(
  'control-statements',
  [
    { name: 'CCS', run: ccs, args: '', purpose: 'Cracks the control statement', evidence: 'manual' },
    { name: '$CS', run: ccs, args: '', purpose: 'CCS for CAL', evidence: 'manual', face: 'entry' },
    { name: '$CCS', run: ccs, args: '', purpose: 'CCS for CAL', evidence: 'manual', face: 'entry' },
    {
      name: 'GETPARAM',
      run: getparam,
      args: 'word table(5 * n); integer n; inout word values(*)',
      purpose: "Gives the control statement's values for a table of keywords",
    },
    {
      name: '$GP',
      run: getparam,
      args: 'word table(5 * n); integer n; inout word values(*)',
      purpose: 'GETPARAM for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$GPARAM',
      run: getparam,
      args: 'word table(5 * n); integer n; inout word values(*)',
      purpose: 'GETPARAM for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$PAL',
      run: getparam,
      args: 'word table(5 * n); integer n; inout word values(*)',
      purpose: 'GETPARAM for CAL',
      ...CAL_ENTRY,
    },
    {
      name: 'CRACK',
      run: crack,
      args: 'word text(textwords); integer textwords; inout word list(listwords); integer listwords; inout integer flag; integer keepquotes?',
      purpose: 'Cracks a directive',
      evidence: 'manual',
      needsJob: false,
    },
    {
      name: 'PPL',
      run: ppl,
      args: 'word list(*); word table(5 * n); integer n; inout word values(*); out word status(3)',
      purpose: "Gives a cracked directive's values for a table of keywords",
      needsJob: false,
    },
    {
      name: 'CEXPR',
      run: cexpr,
      args: 'text text(640); out word out(limit); integer limit; out integer size',
      purpose: 'Compiles an expression to reverse Polish form',
      evidence: 'manual',
      needsJob: false,
      status: 'reconstructed',
      note: 'The layout of the reverse Polish table is lost.',
    },
    {
      name: 'EEXPR',
      run: eexpr,
      args: 'word table(*); word symbols(*); out integer64 result',
      purpose: 'Evaluates what CEXPR has compiled',
      needsJob: false,
      status: 'reconstructed',
      note: 'The layout of the reverse Polish table is lost.',
    },
  ],
  { needsJob: true },
);
