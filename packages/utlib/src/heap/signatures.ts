import type { Job } from '@coslib/syslib';
import { heapOf, memoryOf } from '@coslib/syslib/library';
import { checkRange } from '@coslib/word/library';
import { declareGroup, type RoutineDeclaration, type Signature } from '@coslib/word/signature';
import { byValue } from '../entries.ts';
import { hpalloc, hpcheck, hpclmove, hpdeallc, hpnewlen, hpshrink, ihplen } from './blocks.ts';
import { hpdump, ihpstat } from './reports.ts';
import { createStack, deleteStack, extendStack, stkstat, trimStack } from './stacks.ts';

/** HPMEM%: sets memory aside beyond the heap, for it to grow into. The status is 0, or -2 if there is none. */
function reserve(job: Job, words: number): number {
  checkRange('HPMEM%', 'words', words, 0);
  return memoryOf(job).growHeap(heapOf('HPMEM%', job).limit + words) ? 0 : -2;
}

function heapEntries(): RoutineDeclaration[] {
  const result = 'integer';
  const resizing = 'integer address; integer length';
  return [
    {
      name: 'ALLOC%',
      purpose: 'Allocate a block',
      args: 'integer length',
      result,
      run: (job: Job, length: number) => hpalloc(job, length).address,
    },
    { name: 'DEALLC%', purpose: 'Free a block', args: 'integer address', run: hpdeallc },
    { name: 'NEWLEN%', purpose: 'Resize a block in place, or give 1', args: resizing, result, run: hpnewlen },
    {
      name: 'CLMOVE%',
      purpose: 'Resize a block, and give its address',
      args: resizing,
      result,
      run: (job: Job, address: number, length: number) => hpclmove(job, address, length).address,
    },
    {
      name: 'HPLEN%',
      purpose: 'The length of a block',
      args: 'integer address',
      result,
      run: (job: Job, address: number) => ihplen(job, address).result,
    },
    { name: 'HCHECK%', purpose: "Verify the heap's control words", args: '', result, run: hpcheck },
    { name: 'HPSTAT%', purpose: 'A statistic of the heap', args: 'integer code', result: 'integer64', run: ihpstat },
    {
      name: 'HPGROW%',
      purpose: 'Add free space to the heap',
      args: 'integer words',
      run: (job: Job, words: number) => heapOf('HPGROW%', job).grow(words),
    },
    {
      name: 'HPMEM%',
      purpose: 'Set memory aside for the heap to grow into',
      args: 'integer words',
      result,
      run: reserve,
    },
    {
      name: 'HMERGE%',
      purpose: 'Add the free block that follows to a block, and give its length',
      args: 'integer address',
      result,
      run: (job: Job, address: number) => heapOf('HMERGE%', job).merge(address),
    },
  ];
}

export function heapSignatures(): Signature[] {
  const status = 'out integer status; integer abort';
  const segment = 'out integer base; out integer limit';
  const inferred = { status: 'reconstructed', note: 'Its codes are inferred from later releases.' } as const;
  const stackEntries: RoutineDeclaration[] = [
    {
      name: '$STKCR',
      purpose: 'Make a stack in the heap',
      args: `integer size; integer increment; ${segment}`,
      run: createStack,
    },
    { name: '$STKDE', purpose: 'Free a stack', args: 'integer stack', run: deleteStack },
    { name: '$STKOFEN', purpose: 'Add a segment to a full stack', args: `integer frame; ${segment}`, run: extendStack },
    { name: '$STKUFEX', purpose: 'Drop a segment that has emptied', args: segment, run: trimStack },
  ];
  return [
    ...declareGroup(
      'heap',
      [
        {
          name: 'HPALLOC',
          purpose: 'Allocate a block',
          args: `out integer address; integer length; ${status}`,
          run: hpalloc,
        },
        { name: 'HPDEALLC', purpose: 'Free a block', args: `integer address; ${status}`, run: hpdeallc },
        {
          name: 'HPNEWLEN',
          purpose: 'Resize a block in place',
          args: `integer address; integer length; ${status}`,
          run: hpnewlen,
        },
        {
          name: 'HPCLMOVE',
          purpose: 'Resize a block, moving it if need be',
          args: `inout integer address; integer length; ${status}`,
          run: hpclmove,
        },
        {
          name: 'IHPLEN',
          purpose: 'The length of a block',
          args: `integer address; ${status}`,
          result: 'integer',
          run: ihplen,
        },
        { name: 'HPSHRINK', purpose: 'Give back the free space at the top', args: '', run: hpshrink },
        { name: 'HPCHECK', purpose: "Verify the heap's control words", args: 'out integer status', run: hpcheck },
        {
          name: 'IHPSTAT',
          ...inferred,
          purpose: 'A statistic of the heap',
          args: 'integer code',
          result: 'integer64',
          run: ihpstat,
        },
        {
          name: 'HPDUMP',
          ...inferred,
          evidence: 'recalled',
          purpose: "Print the heap's statistics or blocks",
          args: 'integer code; dataset dn?',
          run: hpdump,
        },
        ...heapEntries().map(byValue),
      ],
      { needsJob: true },
    ),
    ...declareGroup(
      'stack',
      [
        ...stackEntries.map(byValue),
        {
          name: 'STKSTAT',
          ...inferred,
          evidence: 'public',
          purpose: 'Statistics of the stacks',
          args: 'out integer statistics(20)',
          run: stkstat,
        },
      ],
      { needsJob: true, evidence: 'recalled' },
    ),
  ];
}
