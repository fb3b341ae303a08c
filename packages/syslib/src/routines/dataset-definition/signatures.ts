import { declareGroup, type Signature } from '@coslib/word/signature';
import { KEYWORD_CALL } from '../signature-parts.ts';
import { assign, release } from './definition.ts';
import { sdaccess } from './sdaccess.ts';

export const datasetDefinitionSignatures: readonly Signature[] = declareGroup(
  'dataset-definition',
  [
    {
      name: 'ASSIGN',
      run: assign,
      args: KEYWORD_CALL,
      purpose: 'Sets the attributes and alias of a local dataset',
      evidence: 'manual',
    },
    { name: 'RELEASE', run: release, args: KEYWORD_CALL, purpose: 'Gives up local datasets' },
    {
      name: 'SDACCESS',
      run: sdaccess,
      args: 'out integer status; dataset dn',
      purpose: 'Makes a dataset of the system directory local',
      evidence: 'manual',
    },
  ],
  { needsJob: true },
);
