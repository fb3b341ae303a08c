import type { Signature } from '@coslib/word/signature';
import { byteSignatures } from './bytes-and-bits/signatures.ts';
import { characterSignatures } from './character/signatures.ts';
import { controlSignatures } from './control/signatures.ts';
import { conversionSignatures } from './conversion/signatures.ts';
import { debuggingSignatures } from './debugging/signatures.ts';
import { heapSignatures } from './heap/signatures.ts';
import { siteSignatures } from './site/signatures.ts';
import { skolSignatures } from './skol/signatures.ts';
import { sortSignatures } from './sort-package/signatures.ts';
import { timeSignatures } from './time/signatures.ts';
import { wordSignatures } from './word-conversion/signatures.ts';

/** Every routine of this library as data, from which programs are linked and the reference is made. */
export const signatures: readonly Signature[] = [
  ...characterSignatures(),
  ...debuggingSignatures(),
  ...heapSignatures(),
  ...controlSignatures(),
  ...timeSignatures(),
  ...byteSignatures(),
  ...wordSignatures(),
  ...conversionSignatures(),
  ...skolSignatures(),
  ...sortSignatures(),
  ...siteSignatures(),
];
