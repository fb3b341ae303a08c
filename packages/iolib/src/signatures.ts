import type { Signature } from '@coslib/word/signature';
import { datasetControlSignatures } from './routines/dataset-control/signatures.ts';
import { fortranIoSignatures } from './routines/fortran-io/signatures.ts';
import { namelistSignatures } from './routines/namelist/signatures.ts';
import { numericConversionSignatures } from './routines/numeric-conversion/signatures.ts';
import { randomAccessSignatures } from './routines/random-access/signatures.ts';
import { tapeTranslationSignatures } from './routines/tape-translation/signatures.ts';
import { wordAddressableSignatures } from './routines/word-addressable/signatures.ts';

/**
 * The FORTRAN calling sequence of each routine and entry of this library, as data: for linking and for the reference.
 */
export const signatures: readonly Signature[] = [
  ...fortranIoSignatures(),
  ...tapeTranslationSignatures(),
  ...datasetControlSignatures(),
  ...namelistSignatures(),
  ...numericConversionSignatures(),
  ...randomAccessSignatures(),
  ...wordAddressableSignatures(),
];
