// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the table holds every function anyway
import type { Signature } from '@coslib/word/signature';
import { type CrayPair, SIGN_BIT } from '../cray/formats.ts';
import { declareRows, type Row } from '../cray/rows.ts';
import * as double from './double.ts';
import * as real from './real.ts';
import * as vectors from './vectors.ts';
import * as computing from './words.ts';

const SCALARS = { ...real, ...double };

type Name = Exclude<keyof typeof SCALARS, 'checkFinite'>;

/** Those that only move words about leave them as they are, normalised or not. */
const WORDS: Partial<Record<Name, Row['words']>> = {
  ...computing,
  real: ([re]: CrayPair): bigint => re,
  aimag: ([, im]: CrayPair): bigint => im,
  cmplx: (re: bigint, im: bigint): CrayPair => [re, im],
  conjg: ([re, im]: CrayPair): CrayPair => [re, im === 0n ? im : im ^ SIGN_BIT],
  dble: (x: bigint): CrayPair => [x, 0n],
  sngl: ([first]: CrayPair): bigint => first,
};

function row(
  name: Name,
  args: string,
  result: Row['result'],
  purpose: string,
  evidence: Row['evidence'] = 'public',
): Row {
  return {
    name: name.toUpperCase(),
    args,
    result,
    purpose,
    evidence,
    run: SCALARS[name],
    vector: vectors[`${name}v`],
    words: WORDS[name],
  };
}

export const miscMathSignatures: readonly Signature[] = declareRows('misc-math', [
  row('abs', 'real x', 'real', 'Magnitude', 'manual'),
  row('iabs', 'integer64 i', 'integer64', 'Magnitude of an integer'),
  row('dabs', 'double d', 'double', 'Magnitude in double precision', 'manual'),
  row('aimag', 'complex z', 'real', 'Imaginary part', 'manual'),
  row('real', 'complex z', 'real', 'Real part'),
  row('cmplx', 'real x; real y', 'complex', 'Complex number from its parts', 'manual'),
  row('conjg', 'complex z', 'complex', 'Complex conjugate', 'manual'),
  row('aint', 'real x', 'real', 'Truncation', 'manual'),
  row('dint', 'double d', 'double', 'Truncation in double precision', 'manual'),
  row('int', 'real x', 'integer64', 'Truncation to an integer'),
  row('ifix', 'real x', 'integer64', 'Truncation to an integer'),
  row('idint', 'double d', 'integer64', 'Truncation of a double to an integer'),
  row('anint', 'real x', 'real', 'Nearest whole number', 'manual'),
  row('dnint', 'double d', 'double', 'Nearest whole number in double precision', 'manual'),
  row('nint', 'real x', 'integer64', 'Nearest integer'),
  row('idnint', 'double d', 'integer64', 'Nearest integer to a double'),
  row('amod', 'real x; real y', 'real', 'Remainder', 'manual'),
  row('dmod', 'double d1; double d2', 'double', 'Remainder in double precision', 'manual'),
  row('dim', 'real x; real y', 'real', 'Positive difference', 'manual'),
  row('ddim', 'double d1; double d2', 'double', 'Positive difference in double precision', 'manual'),
  row('idim', 'integer64 i; integer64 j', 'integer64', 'Positive difference of integers'),
  row('sign', 'real x; real y', 'real', 'Transfer of sign'),
  row('dsign', 'double d1; double d2', 'double', 'Transfer of sign in double precision', 'manual'),
  row('isign', 'integer64 i; integer64 j', 'integer64', 'Transfer of sign between integers'),
  row('dble', 'real x', 'double', 'Real to double precision', 'manual'),
  row('sngl', 'double d', 'real', 'Double precision to real, truncated'),
  row('snglr', 'double d', 'real', 'Double precision to real, rounded'),
  row('float', 'integer64 i', 'real', 'Integer to real'),
  row('dprod', 'real x; real y', 'double', 'Exact product of two reals', 'manual'),
]);
