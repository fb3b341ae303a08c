import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { copyd, copyf, copyr, copyu } from './copying.ts';
import { backspaceEntry, closeEntry, endfileEntry, inquireEntry, openEntry, rewindEntry } from './entries.ts';
import { inquire } from './inquire.ts';
import { close, open } from './open.ts';
import { eodw, getpos, setpos, skipd, skipf, skipr, skipu } from './positioning.ts';
import { eof, ieof, iostat, length, unit } from './status.ts';
import { gettp, settp, synch } from './tape-position.ts';

const STATEMENT = 'dataset unit; out integer iostat?; word err?';
const ISTAT = 'out integer istat(2)?';
const OPEN = `${STATEMENT}; text file?; text status?; text access?; text form?; integer recl?; text blank?`;
const CLOSE = `${STATEMENT}; text status?`;
const INQUIRE =
  'dataset unit?; out integer iostat?; word err?; text file?; out logical exist?; out logical opened?; ' +
  'out integer number?; out logical named?; out text name?; out text access?; out text sequential?; ' +
  'out text direct?; out text form?; out text formatted?; out text unformatted?; out integer recl?; ' +
  'out integer nextrec?; out text blank?';

type Remark = Pick<RoutineDeclaration, 'status' | 'note'>;

const INQUIRY_ORDER: Remark = { status: 'reconstructed', note: "The arguments follow FORTRAN 77's order" };
const SECTORS: Remark = { status: 'reconstructed', note: 'The first word of istat counts sectors' };
const ONE_VOLUME: Remark = {
  status: 'reconstructed',
  note: 'A tape has one volume. Word 10 of pa is the next block, counted from 1',
};
const LONG_FORM: Remark = { status: 'reconstructed', note: 'In the long form, the position is the first word of pa' };

export function datasetControlSignatures(): Signature[] {
  return declareGroup(
    'dataset-control',
    [
      { name: 'OPEN', args: OPEN, purpose: 'Connect a dataset to a unit', evidence: 'manual', run: open },
      { name: '$OPN', face: 'entry', args: OPEN, purpose: 'The OPEN statement', run: openEntry },
      { name: 'CLOSE', args: CLOSE, purpose: 'Disconnect a unit', evidence: 'manual', run: close },
      { name: '$CLS', face: 'entry', args: CLOSE, purpose: 'The CLOSE statement', evidence: 'manual', run: closeEntry },
      {
        name: 'INQUIRE',
        args: INQUIRE,
        purpose: 'Report on a unit or dataset',
        evidence: 'manual',
        ...INQUIRY_ORDER,
        run: inquire,
      },
      {
        name: '$INQ',
        face: 'entry',
        args: INQUIRE,
        purpose: 'The INQUIRE statement',
        ...INQUIRY_ORDER,
        run: inquireEntry,
      },
      {
        name: 'COPYR',
        args: `dataset idn; dataset odn; integer nrec; ${ISTAT}`,
        purpose: 'Copy records',
        evidence: 'manual',
        run: copyr,
      },
      {
        name: 'COPYF',
        args: `dataset idn; dataset odn; integer nfile; ${ISTAT}`,
        purpose: 'Copy files',
        evidence: 'manual',
        run: copyf,
      },
      {
        name: 'COPYD',
        args: `dataset idn; dataset odn; ${ISTAT}`,
        purpose: 'Copy the rest of a dataset',
        evidence: 'manual',
        run: copyd,
      },
      {
        name: 'COPYU',
        args: `dataset idn; dataset odn; integer nsect; ${ISTAT}`,
        purpose: 'Copy sectors of an unblocked dataset',
        evidence: 'manual',
        ...SECTORS,
        run: copyu,
      },
      {
        name: 'SKIPR',
        args: `dataset dn; integer nrec; ${ISTAT}`,
        purpose: 'Move over records within a file',
        run: skipr,
      },
      { name: 'SKIPF', args: `dataset dn; integer nfile; ${ISTAT}`, purpose: 'Move over files', run: skipf },
      { name: 'SKIPD', args: `dataset dn; ${ISTAT}`, purpose: 'Move to just before the end of data', run: skipd },
      {
        name: 'SKIPU',
        args: `dataset dn; integer nsect; ${ISTAT}`,
        purpose: 'Move over sectors of an unblocked dataset',
        evidence: 'recalled',
        ...SECTORS,
        run: skipu,
      },
      {
        name: 'GETPOS',
        args: 'dataset dn; integer len?; out word pa(len)?; out integer stat?',
        result: 'integer',
        purpose: 'Give the position',
        ...LONG_FORM,
        run: getpos,
      },
      {
        name: 'SETPOS',
        args: 'dataset dn; integer pos; word pa(pos)?; out integer stat?',
        purpose: 'Return to a position',
        ...LONG_FORM,
        run: setpos,
      },
      {
        name: '$BACK',
        face: 'entry',
        args: STATEMENT,
        purpose: 'The BACKSPACE statement',
        evidence: 'manual',
        run: backspaceEntry,
      },
      {
        name: 'SETTP',
        args: 'dataset dn; text nbs(1); integer nb; text nvs(1); integer nv; text vi(6); integer synch; out integer istat',
        purpose: 'Move a tape to a block',
        ...ONE_VOLUME,
        run: settp,
      },
      {
        name: 'GETTP',
        args: 'dataset dn; integer len; out word pa(len); integer synch; out integer istat',
        purpose: "Give a tape's position",
        ...ONE_VOLUME,
        run: gettp,
      },
      {
        name: 'SYNCH',
        args: 'dataset dn; integer pd; out integer istat',
        purpose: 'Write out the block being filled',
        evidence: 'recalled',
        run: synch,
      },
      { name: '$REWF', face: 'entry', args: STATEMENT, purpose: 'The REWIND statement', run: rewindEntry },
      { name: '$EOFW', face: 'entry', args: STATEMENT, purpose: 'The ENDFILE statement', run: endfileEntry },
      { name: 'EODW', args: 'dataset dn', purpose: 'Write the end of data', evidence: 'recalled', run: eodw },
      {
        name: 'UNIT',
        args: 'dataset dn',
        result: 'real',
        purpose: 'Say how the last BUFFER IN or OUT went',
        run: unit,
      },
      {
        name: 'LENGTH',
        args: 'dataset dn',
        result: 'integer',
        purpose: 'Count the words of the last BUFFER IN or OUT',
        run: length,
      },
      {
        name: 'EOF',
        args: 'dataset dn',
        result: 'real',
        purpose: 'Test and clear an end of file or data',
        evidence: 'recalled',
        run: eof,
      },
      {
        name: 'IEOF',
        args: 'dataset dn',
        result: 'integer',
        purpose: 'EOF as an integer',
        evidence: 'recalled',
        run: ieof,
      },
      {
        name: 'IOSTAT',
        args: 'dataset dn',
        result: 'integer',
        purpose: 'Tell an end of file from the end of data, and clear it',
        evidence: 'recalled',
        run: iostat,
      },
    ],
    { needsJob: true },
  );
}
