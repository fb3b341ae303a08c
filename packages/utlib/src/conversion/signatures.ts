import { declareGroup, type Signature } from '@coslib/word/signature';
import { wordsOfBytes } from '../extents.ts';
import { ascdc, dsasc, fp6064, fp6460, int6064, int6460, p32, p6460, u32, u6064 } from './cdc.ts';
import { uscctc, usccti } from './ibm-characters.ts';
import { usdctc, usdcti, usictc, usicti, usictp, uslctc, uslcti, uspctc, ussctc, usscti } from './ibm-numbers.ts';

export function conversionSignatures(): Signature[] {
  const strided = 'vector(num, if(inc, inc, 1))';
  const characters = '(num + abs(npw) - 1) / max(1, abs(npw))';
  const ibm = (size: string): string => wordsOfBytes('isb', `${size} * num`);
  const cdc = '(isb + 60 * num + 63) / 64';
  const toCray = (foreign: string, cray: string, rest: string): string =>
    `word src(${foreign}); integer isb; inout word dest(${cray}); integer num; ${rest}`;
  const fromCray = (foreign: string, cray: string, rest: string): string =>
    `word src(${cray}); inout word dest(${foreign}); integer isb; integer num; ${rest}`;
  const [inc, len, ier, layout] = ['integer inc?', 'integer len', 'out integer ier', 'integer npw; integer upper?'];
  const oneToOne = 'word src(num); out word dest(num); integer num';
  const inferred = { status: 'reconstructed', note: 'Its arguments are inferred from those of its kin.' } as const;
  return declareGroup('conversion', [
    { name: 'USSCTC', purpose: 'IBM 32-bit reals to Cray reals', args: toCray(ibm('4'), strided, inc), run: ussctc },
    {
      name: 'USDCTC',
      ...inferred,
      purpose: 'IBM 64-bit reals to Cray single precision',
      args: toCray(ibm('8'), strided, inc),
      run: usdctc,
    },
    {
      name: 'USICTC',
      purpose: 'IBM integers to Cray integers',
      args: toCray(ibm('len'), strided, `${len}; ${inc}`),
      run: usictc,
    },
    {
      name: 'USLCTC',
      ...inferred,
      purpose: 'IBM logicals to Cray logicals',
      args: toCray(ibm('len'), strided, `${len}; ${inc}`),
      run: uslctc,
    },
    {
      name: 'USCCTC',
      purpose: 'EBCDIC to ASCII',
      args: toCray(ibm('1'), characters, layout),
      result: 'integer',
      run: uscctc,
    },
    {
      name: 'USPCTC',
      ...inferred,
      purpose: 'A packed decimal field to an integer',
      args: `word src(${ibm('1')}); integer isb; integer num; out integer64 dest`,
      run: uspctc,
    },
    {
      name: 'USSCTI',
      purpose: 'Cray reals to IBM 32-bit reals',
      args: fromCray(ibm('4'), strided, `${ier}; ${inc}`),
      run: usscti,
    },
    {
      name: 'USDCTI',
      purpose: 'Cray reals to IBM 64-bit reals',
      args: fromCray(ibm('8'), strided, `${ier}; ${inc}`),
      run: usdcti,
    },
    {
      name: 'USICTI',
      purpose: 'Cray integers to IBM integers',
      args: fromCray(ibm('len'), strided, `${len}; ${ier}; ${inc}`),
      run: usicti,
    },
    {
      name: 'USLCTI',
      ...inferred,
      purpose: 'Cray logicals to IBM logicals',
      args: fromCray(ibm('len'), strided, `${len}; ${inc}`),
      run: uslcti,
    },
    {
      name: 'USCCTI',
      purpose: 'ASCII to EBCDIC',
      args: fromCray(ibm('1'), characters, layout),
      result: 'integer',
      run: usccti,
    },
    {
      name: 'USICTP',
      ...inferred,
      purpose: 'An integer to a packed decimal field',
      args: `integer64 value; inout word dest(${ibm('1')}); integer isb; integer num`,
      run: usictp,
    },
    { name: 'U6064', purpose: 'Spread 60-bit items, one to a word', args: toCray(cdc, strided, inc), run: u6064 },
    {
      name: 'P6460',
      purpose: 'Squeeze words into a stream of 60-bit items',
      args: fromCray(cdc, strided, inc),
      run: p6460,
    },
    {
      name: 'U32',
      ...inferred,
      purpose: 'Spread 32-bit items, one to a word',
      args: 'word src((num + 1) / 2); out word dest(num); integer num',
      run: u32,
    },
    {
      name: 'P32',
      ...inferred,
      purpose: 'Pack 32-bit items, two to a word',
      args: 'word src(num); inout word dest((num + 1) / 2); integer num',
      run: p32,
    },
    { name: 'INT6064', ...inferred, purpose: 'CDC integers to Cray integers', args: oneToOne, run: int6064 },
    { name: 'INT6460', ...inferred, purpose: 'Cray integers to CDC integers', args: oneToOne, run: int6460 },
    { name: 'FP6064', ...inferred, purpose: 'CDC reals to Cray reals', args: oneToOne, run: fp6064 },
    { name: 'FP6460', ...inferred, purpose: 'Cray reals to CDC reals', args: oneToOne, run: fp6460 },
    {
      name: 'DSASC',
      evidence: 'manual',
      purpose: 'CDC display code to ASCII',
      args: 'word src((sc + num + 8) / 10); integer sc; out word dest((num + 7) / 8); integer num',
      run: dsasc,
    },
    {
      name: 'ASCDC',
      evidence: 'manual',
      purpose: 'ASCII to CDC display code',
      args: `word src(${wordsOfBytes('sc', 'num')}); integer sc; out word dest((num + 9) / 10); integer num`,
      run: ascdc,
    },
  ]);
}
