import type { Signature } from '@coslib/word/signature';
import { datasetControlSignatures } from './dataset-control/signatures.ts';
import { fortranIoSignatures } from './fortran-io/signatures.ts';
import { namelistSignatures } from './namelist/signatures.ts';
import { numericConversionSignatures } from './numeric-conversion/signatures.ts';
import { randomAccessSignatures } from './random-access/signatures.ts';
import { tapeTranslationSignatures } from './tape-translation/signatures.ts';
import { wordAddressableSignatures } from './word-addressable/signatures.ts';

export const signatures: readonly Signature[] = [
  ...fortranIoSignatures(),
  ...tapeTranslationSignatures(),
  ...datasetControlSignatures(),
  ...namelistSignatures(),
  ...numericConversionSignatures(),
  ...randomAccessSignatures(),
  ...wordAddressableSignatures(),
];
