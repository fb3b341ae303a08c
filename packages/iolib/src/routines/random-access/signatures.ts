import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import * as dr from './dr.ts';
import * as ms from './ms.ts';

const INDEX = 'inout word index(length); integer length; integer it; ';

/** Each row is the arguments between DN and IERR, the purpose, and the MS and DR routines. */
const PAIRS: readonly (readonly [string, string, Readonly<Record<string, Signature['run']>>])[] = [
  [INDEX, 'Open a record-addressable dataset', { OPENMS: ms.openms, OPENDR: dr.opendr }],
  [
    'word buffer(n); integer n; word key; integer rewrite?; integer sub?; ',
    'Write a record by number or name',
    { WRITMS: ms.writms, WRITDR: dr.writdr },
  ],
  [
    'out word buffer(n); integer n; word key; ',
    'Read a record by number or name',
    { READMS: ms.readms, READDR: dr.readdr },
  ],
  ['', 'Store the master index and close', { CLOSMS: ms.closms, CLOSDR: dr.closdr }],
  [INDEX, 'Change to another index', { STINDX: ms.stindx, STINDR: dr.stindr }],
  ['', 'Allow asynchronous transfers', { ASYNCMS: ms.asyncms, ASYNCDR: dr.asyncdr }],
  ['', 'Ask for synchronous transfers', { SYNCMS: ms.syncms, SYNCDR: dr.syncdr }],
  ['out integer istat; ', 'Say whether a transfer is under way', { CHECKMS: ms.checkms, CHECKDR: dr.checkdr }],
  ['out integer istat; ', 'Wait for the present transfer', { WAITMS: ms.waitms, WAITDR: dr.waitdr }],
  ['integer n; word key; ', 'Announce a read', { FINDMS: ms.findms }],
];

export function randomAccessSignatures(): Signature[] {
  const rows = PAIRS.flatMap(([args, purpose, routines]) =>
    Object.entries(routines).map(
      ([name, run]): RoutineDeclaration => ({
        name,
        args: `dataset dn; ${args}inout integer ierr?`,
        purpose: name.endsWith('DR') ? `${purpose}, with records on block boundaries` : purpose,
        evidence: name === 'CLOSMS' ? 'manual' : 'public',
        run,
      }),
    ),
  );
  return declareGroup('random-access', rows, { needsJob: true });
}
