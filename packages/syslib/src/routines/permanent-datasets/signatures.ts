import { declareGroup, type Signature } from '@coslib/word/signature';
import { KEYWORD_CALL } from '../signature-parts.ts';
import { access } from './access.ts';
import { deleteDataset, modify, permit } from './maintain.ts';
import { adjust, save } from './save.ts';

export const permanentSignatures: readonly Signature[] = declareGroup(
  'permanent-datasets',
  [
    {
      name: 'ACCESS',
      run: access,
      args: KEYWORD_CALL,
      purpose: 'Makes a permanent dataset or a tape local',
      evidence: 'manual',
    },
    {
      name: 'ADJUST',
      run: adjust,
      args: KEYWORD_CALL,
      purpose: 'Puts the changes to a permanent dataset into the catalog',
      evidence: 'manual',
    },
    {
      name: 'DELETE',
      run: deleteDataset,
      args: KEYWORD_CALL,
      purpose: 'Removes an edition from the catalog',
      evidence: 'manual',
    },
    {
      name: 'MODIFY',
      run: modify,
      args: KEYWORD_CALL,
      purpose: 'Renames an edition or changes its passwords and settings',
    },
    { name: 'PERMIT', run: permit, args: KEYWORD_CALL, purpose: 'Gives another user access, or takes it away' },
    { name: 'SAVE', run: save, args: KEYWORD_CALL, purpose: 'Makes a local dataset permanent, as a new edition' },
  ],
  { needsJob: true },
);
