import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { byValue } from '../entries.ts';
import { chkbound } from './bounds.ts';
import { craydump, dump, dumpjob, MOST_RANGES, pdump } from './dumps.ts';
import { argplimq, flowentr, flowexit, flowlim, flowstop, setplimq } from './flow-trace.ts';
import { getnameq, loc, numarg, snap, symdebug, trbk, trbklvl } from './traceback.ts';

/** The last argument is there so that one range too many is an error, and not passed over. */
function rangeArguments(): string {
  const range = (n: number): string => `address first${n}?; address last${n}?; integer format${n}?`;
  return [...Array.from({ length: MOST_RANGES }, (_, i) => range(i + 1)), 'address excess?'].join('; ');
}

function lost(note: string): Pick<RoutineDeclaration, 'status' | 'note'> {
  return { status: 'reconstructed', note };
}

export function debuggingSignatures(): Signature[] {
  const level =
    'inout word work(1); out integer arglist; out integer status; out text name; out integer calladdr; out integer entry; out integer line; out integer nargs';
  const oneRange = 'integer first; integer last; integer format';
  const formats = lost('The format codes and the layout are inferred.');
  return [
    ...declareGroup(
      'flow-trace',
      [
        { name: 'FLOWENTR', purpose: 'Note entry to a traced routine', args: '', run: flowentr },
        {
          name: 'FLOWEXIT',
          evidence: 'public',
          purpose: 'Note the return of a traced routine',
          args: '',
          run: flowexit,
        },
        {
          name: 'FLOWSTOP',
          evidence: 'public',
          purpose: 'Print the summary of calls and times',
          args: 'dataset unit?',
          run: flowstop,
        },
        { name: 'SETPLIMQ', purpose: 'Print a line for each call and return', args: 'integer lines', run: setplimq },
        {
          name: 'ARGPLIMQ',
          evidence: 'manual',
          purpose: 'List the arguments of printed calls',
          args: 'integer count',
          run: argplimq,
        },
        { name: 'FLOWLIM', purpose: 'Limit the number of routines traced', args: 'integer limit', run: flowlim },
        { name: 'GETNAMEQ', purpose: 'The name of the calling routine', args: 'out text name', run: getnameq },
      ],
      { needsJob: true, evidence: 'recalled', ...lost("The arguments and the report's layout are inferred.") },
    ),
    ...declareGroup(
      'traceback',
      [
        { name: 'TRBK', purpose: 'Print the chain of active calls', args: 'dataset dn?', run: trbk },
        byValue({ name: '$TRBK', purpose: 'Log the chain of active calls', args: '', run: trbk }),
        {
          name: 'TRBKLVL',
          ...lost('The work table and the statuses are inferred.'),
          purpose: 'Describe the next level of the chain of calls',
          args: level,
          run: trbklvl,
        },
        byValue({
          name: 'TRBKLVL%',
          purpose: 'Describe the next level of the chain of calls',
          args: level,
          run: trbklvl,
        }),
      ],
      { needsJob: true },
    ),
    ...declareGroup(
      'dumps',
      [
        {
          name: 'CRAYDUMP',
          purpose: 'Print memory in octal and as text',
          args: 'address firstword; address lastword; dataset unit?',
          run: craydump,
        },
        { name: 'DUMP', ...formats, purpose: 'Print ranges of memory, and abort', args: rangeArguments(), run: dump },
        byValue({ name: '$DUMP', purpose: 'Print a range of memory, and abort', args: oneRange, run: dump }),
        { name: 'PDUMP', ...formats, purpose: 'Print ranges of memory', args: rangeArguments(), run: pdump },
        byValue({ name: '$PDUMP', purpose: 'Print a range of memory', args: oneRange, run: pdump }),
        {
          name: 'DUMPJOB',
          evidence: 'recalled',
          ...lost('The image is one blocked record, with no system tables.'),
          purpose: 'Write all of memory to a dataset',
          args: 'dataset dn?',
          run: dumpjob,
        },
        {
          name: 'SNAP',
          evidence: 'recalled',
          ...lost('Its three arguments are not known in detail, and are passed over.'),
          purpose: 'Print the registers',
          args: '',
          run: snap,
        },
        {
          name: 'SYMDEBUG',
          evidence: 'recalled',
          ...lost('Symbol tables are not loaded, so it shows arguments and common blocks.'),
          purpose: 'Print the active routines and their data',
          args: 'text options(80)?',
          run: symdebug,
        },
      ],
      { needsJob: true, evidence: 'manual' },
    ),
    ...declareGroup(
      'bounds-checking',
      [
        {
          name: 'CHKBOUND',
          evidence: 'recalled',
          ...lost("Cray's name is lost; this name and its arguments are coslib's."),
          purpose: 'Check a subscript, and warn if it is out of bounds',
          args: 'text array; integer dimension; integer subscript; integer lower; integer upper',
          result: 'logical',
          run: chkbound,
        },
      ],
      { needsJob: true },
    ),
    ...declareGroup(
      'miscellaneous',
      [
        {
          name: 'LOC',
          evidence: 'manual',
          purpose: 'The address of a variable',
          args: 'word variable(1)',
          result: 'integer',
          run: loc,
        },
        {
          name: 'NUMARG',
          purpose: 'The number of arguments that the caller was given',
          args: '',
          result: 'integer',
          run: numarg,
        },
      ],
      { needsJob: true },
    ),
  ];
}
