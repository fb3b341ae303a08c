import { declareGroup, type Signature } from '@coslib/word/signature';
import { awaitDataset } from '../../job/check.ts';
import { CAL_ENTRY } from '../signature-parts.ts';
import {
  backfile,
  backspaceDataset,
  getPosition,
  rewindDataset,
  setPosition,
  writeEndOfData,
  writeEndOfFile,
} from './control.ts';

export const datasetControlSignatures: readonly Signature[] = declareGroup(
  'dataset-control',
  [
    {
      name: '$GPOS',
      run: getPosition,
      args: 'dataset dn',
      result: 'integer',
      purpose: 'Gives the position',
      ...CAL_ENTRY,
    },
    {
      name: '$SPOS',
      run: setPosition,
      args: 'dataset dn; integer position',
      purpose: 'Goes to a position',
      ...CAL_ENTRY,
    },
    {
      name: '$ASPOS',
      run: setPosition,
      args: 'dataset dn; integer position',
      purpose: 'Starts going to a position',
      ...CAL_ENTRY,
    },
    { name: '$FSPOS', run: awaitDataset, args: 'dataset dn', purpose: 'Waits for $ASPOS', ...CAL_ENTRY },
    {
      name: '$BKSP',
      run: backspaceDataset,
      args: 'dataset dn',
      purpose: 'Goes back a record',
      evidence: 'manual',
      ...CAL_ENTRY,
    },
    {
      name: 'BACKFILE',
      run: backfile,
      args: 'dataset dn',
      purpose: 'Goes back to the start of a file',
      evidence: 'manual',
    },
    {
      name: '$BKSPF',
      run: backfile,
      args: 'dataset dn',
      purpose: 'BACKFILE for CAL',
      evidence: 'manual',
      ...CAL_ENTRY,
    },
    { name: '$REWD', run: rewindDataset, args: 'dataset dn', purpose: 'Goes to the start', ...CAL_ENTRY },
    { name: '$WEOF', run: writeEndOfFile, args: 'dataset dn', purpose: 'Writes an end of file', ...CAL_ENTRY },
    { name: '$WEOD', run: writeEndOfData, args: 'dataset dn', purpose: 'Writes the end of data', ...CAL_ENTRY },
  ],
  { needsJob: true },
);
