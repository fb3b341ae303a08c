import type { Signature } from '@coslib/word/signature';
import { controlStatementsSignatures } from './routines/control-statements/signatures.ts';
import { datasetsSignatures } from './routines/dataset-control/signatures.ts';
import { stagingSignatures } from './routines/dataset-staging/signatures.ts';
import { exchangePackageSignatures } from './routines/exchange-package/signatures.ts';
import { jobControlSignatures } from './routines/job-control/signatures.ts';
import { logicalRecordSignatures } from './routines/logical-record/signatures.ts';
import { permanentSignatures } from './routines/permanent-datasets/signatures.ts';
import { tablesSignatures } from './routines/table-management/signatures.ts';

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
