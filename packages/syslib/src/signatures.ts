import type { Signature } from '@coslib/word/signature';
import { controlStatementsSignatures } from './control-statements/signatures.ts';
import { datasetsSignatures } from './datasets/signatures.ts';
import { exchangePackageSignatures } from './exchange-package/signatures.ts';
import { jobControlSignatures } from './job-control/signatures.ts';
import { logicalRecordSignatures } from './logical-record/signatures.ts';
import { permanentSignatures } from './permanent/signatures.ts';
import { stagingSignatures } from './staging/signatures.ts';
import { tablesSignatures } from './tables/signatures.ts';

export const signatures: readonly Signature[] = [
  ...permanentSignatures,
  ...stagingSignatures,
  ...datasetsSignatures,
  ...jobControlSignatures,
  ...controlStatementsSignatures,
  ...exchangePackageSignatures,
  ...logicalRecordSignatures,
  ...tablesSignatures,
];
