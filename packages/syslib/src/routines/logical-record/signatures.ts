import { declareGroup, type Signature } from '@coslib/word/signature';
import { awaitDataset } from '../../job/check.ts';
import { CAL_ENTRY } from '../signature-parts.ts';
import { acptbad, skipbad } from './bad-data.ts';
import { readibm, writibm } from './ibm.ts';
import { readSectors, writeSectors } from './sectors.ts';
import { read, readc, readcp, readp, write, writec, writecp, writep } from './words.ts';

export const logicalRecordSignatures: readonly Signature[] = declareGroup(
  'logical-record',
  [
    {
      name: 'READ',
      run: read,
      args: 'dataset dn; inout word words(count); inout integer count; out integer status; out integer ubc?',
      purpose: 'Reads words and passes the end of the record',
    },
    {
      name: 'READP',
      run: readp,
      args: 'dataset dn; inout word words(count); inout integer count; out integer status; out integer ubc?',
      purpose: 'Reads words from part of a record',
    },
    {
      name: 'READC',
      run: readc,
      args: 'dataset dn; out word chars(count); inout integer count; out integer status',
      purpose: 'Reads characters and passes the end of the record',
    },
    {
      name: 'READCP',
      run: readcp,
      args: 'dataset dn; out word chars(count); inout integer count; out integer status',
      purpose: 'Reads characters from part of a record',
    },
    {
      name: 'READIBM',
      run: readibm,
      args: 'dataset dn; inout real dest(vector(2 * nwords, inc)); integer nwords; integer inc',
      purpose: 'Reads a record of IBM 32-bit reals',
      evidence: 'manual',
    },
    {
      name: 'WRITE',
      run: write,
      args: 'dataset dn; word words(count); integer count; integer ubc?',
      purpose: 'Writes words and ends the record',
    },
    {
      name: 'WRITEP',
      run: writep,
      args: 'dataset dn; word words(count); integer count; integer ubc?',
      purpose: 'Writes words as part of a record',
    },
    {
      name: 'WRITEC',
      run: writec,
      args: 'dataset dn; word chars(count); integer count',
      purpose: 'Writes characters and ends the record',
    },
    {
      name: 'WRITECP',
      run: writecp,
      args: 'dataset dn; word chars(count); integer count',
      purpose: 'Writes characters as part of a record',
    },
    {
      name: 'WRITIBM',
      run: writibm,
      args: 'dataset dn; real src(vector(nvalues, inc)); integer nvalues; integer inc',
      purpose: 'Writes a record of IBM 32-bit reals',
      evidence: 'manual',
    },
    {
      name: '$RWDR',
      run: read,
      args: 'dataset dn; inout word words(count); inout integer count; out integer status?; out integer ubc?',
      purpose: 'READ for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$RWDP',
      run: readp,
      args: 'dataset dn; inout word words(count); inout integer count; out integer status?; out integer ubc?',
      purpose: 'READP for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$RCHR',
      run: readc,
      args: 'dataset dn; out word chars(count); inout integer count; out integer status?',
      purpose: 'READC for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$RCHP',
      run: readcp,
      args: 'dataset dn; out word chars(count); inout integer count; out integer status?',
      purpose: 'READCP for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$WWDR',
      run: write,
      args: 'dataset dn; word words(count); integer count',
      purpose: 'WRITE for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$WWDP',
      run: writep,
      args: 'dataset dn; word words(count); integer count',
      purpose: 'WRITEP for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$WWDS',
      run: write,
      args: 'dataset dn; word words(count); integer count; integer ubc',
      purpose: 'WRITE for CAL, with unused bits',
      ...CAL_ENTRY,
    },
    {
      name: '$WWPU',
      run: writep,
      args: 'dataset dn; word words(count); integer count; integer ubc',
      purpose: 'WRITEP for CAL, with unused bits',
      ...CAL_ENTRY,
    },
    {
      name: '$WCHR',
      run: writec,
      args: 'dataset dn; word chars(count); integer count',
      purpose: 'WRITEC for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$WCHP',
      run: writecp,
      args: 'dataset dn; word chars(count); integer count',
      purpose: 'WRITECP for CAL',
      ...CAL_ENTRY,
    },
    {
      name: '$RLB',
      run: readSectors,
      args: 'dataset dn; inout word words(count); inout integer count',
      purpose: 'Reads sectors of an unblocked dataset',
      ...CAL_ENTRY,
    },
    {
      name: '$WLB',
      run: writeSectors,
      args: 'dataset dn; word words(count); integer count',
      purpose: 'Writes sectors of an unblocked dataset',
      ...CAL_ENTRY,
    },
    {
      name: '$CBIO',
      run: awaitDataset,
      args: 'dataset dn',
      purpose: 'Completes buffered I/O, which is never pending',
      evidence: 'recalled',
      ...CAL_ENTRY,
    },
    {
      name: 'SKIPBAD',
      run: skipbad,
      args: 'dataset dn; out integer blocks; out integer termcnd',
      purpose: 'Passes bad data',
    },
    {
      name: 'ACPTBAD',
      run: acptbad,
      args: 'dataset dn; inout word buffer(512); out integer wrdcnt; out integer termcnd; out integer ubcnt',
      purpose: 'Delivers bad data',
      evidence: 'manual',
    },
  ],
  { needsJob: true },
);
