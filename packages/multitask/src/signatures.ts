import { declareGroup, type Signature } from '@coslib/word/signature';
import * as multitask from './index.ts';
import { endCallingTask } from './tasks/tasks.ts';

const AFTER_COS = 'came after COS 1.14';

/** Every routine of this library as data, from which programs are linked and the reference is made. */
export const signatures: readonly Signature[] = [
  ...declareGroup('tasks', [
    {
      name: 'TSKSTART',
      run: multitask.tskstart,
      args: 'inout integer taskarray(*); procedure subroutine; word arguments(*)?',
      purpose: 'start a task',
    },
    { name: 'TSKWAIT', run: multitask.tskwait, args: 'integer taskarray(2)', purpose: 'wait for a task to finish' },
    {
      name: 'TSKTEST',
      run: multitask.tsktest,
      args: 'integer taskarray(2)',
      result: 'logical',
      purpose: 'whether a task still exists',
    },
    { name: 'TSKVALUE', run: multitask.tskvalue, args: 'out integer value', purpose: "the calling task's value" },
    { name: 'TSKTUNE', run: multitask.tsktune, args: 'keywords settings', purpose: 'set scheduling parameters' },
    {
      name: '$DELTSK%',
      run: endCallingTask,
      args: '',
      face: 'entry',
      evidence: 'manual',
      linkage: [{ spelling: '$DELTSK%', call: 'value' }],
      purpose: 'end the calling task',
    },
    {
      name: '$TSKCOM',
      // A JavaScript task has module state of its own already. A program's tasks get their copies from its linker.
      run: (block: number): number => block,
      args: 'integer block; integer length',
      result: 'integer',
      face: 'entry',
      evidence: 'recalled',
      status: 'reconstructed',
      note: "The name and registers are coslib's own",
      linkage: [{ spelling: '$TSKCOM', call: 'value' }],
      purpose: "the address of the calling task's copy of a TASK COMMON block",
    },
  ]),
  ...declareGroup('locks', [
    {
      name: 'LOCKASGN',
      run: multitask.lockasgn,
      args: 'inout integer lock(1); integer value?',
      purpose: 'create a lock that is off',
    },
    { name: 'LOCKON', run: multitask.lockon, args: 'integer lock(1)', purpose: 'take a lock, waiting while it is on' },
    { name: 'LOCKOFF', run: multitask.lockoff, args: 'integer lock(1)', purpose: 'give a lock up' },
    {
      name: 'LOCKTEST',
      run: multitask.locktest,
      args: 'integer lock(1)',
      result: 'logical',
      purpose: 'take a lock if it is off; true if it was on',
    },
    { name: 'LOCKREL', run: multitask.lockrel, args: 'inout integer lock(1)', purpose: 'destroy a lock' },
  ]),
  ...declareGroup('events', [
    {
      name: 'EVASGN',
      run: multitask.evasgn,
      args: 'inout integer event(1); integer value?',
      purpose: 'create a clear event',
    },
    { name: 'EVWAIT', run: multitask.evwait, args: 'integer event(1)', purpose: 'wait until an event is posted' },
    { name: 'EVPOST', run: multitask.evpost, args: 'integer event(1)', purpose: 'post an event, waking its waiters' },
    { name: 'EVCLEAR', run: multitask.evclear, args: 'integer event(1)', purpose: 'clear an event' },
    {
      name: 'EVTEST',
      run: multitask.evtest,
      args: 'integer event(1)',
      result: 'logical',
      purpose: 'whether an event is posted',
    },
    { name: 'EVREL', run: multitask.evrel, args: 'inout integer event(1)', purpose: 'destroy an event' },
  ]),
  ...declareGroup(
    'barriers',
    [
      {
        name: 'BARASGN',
        run: multitask.barasgn,
        args: 'out integer barrier(1); integer count',
        purpose: 'create a barrier',
      },
      {
        name: 'BARSYNC',
        run: multitask.barsync,
        args: 'integer barrier(1)',
        purpose: 'wait until enough tasks have arrived',
      },
      { name: 'BARREL', run: multitask.barrel, args: 'inout integer barrier(1)', purpose: 'destroy a barrier' },
    ],
    { note: `Barriers ${AFTER_COS}.` },
  ),
  ...declareGroup('utilities', [
    {
      name: 'TSECND',
      run: multitask.tsecnd,
      args: 'out real seconds?',
      result: 'real',
      purpose: 'processor seconds used by the calling task',
    },
    {
      name: 'TSKLIST',
      run: multitask.tsklist,
      args: 'dataset dn?',
      status: 'reconstructed',
      note: 'The layout of the list is lost. TypeScript callers pass a function that takes each line.',
      purpose: 'list the tasks and what each waits for',
    },
    {
      name: 'MAXLCPUS',
      run: multitask.maxlcpus,
      args: '',
      result: 'integer',
      evidence: 'recalled',
      purpose: 'how many processors the job may use',
    },
    {
      name: 'BUFTUNE',
      run: multitask.buftune,
      args: 'keywords settings',
      status: 'reconstructed',
      note: `The history trace ${AFTER_COS}, and its keywords are unconfirmed.`,
      purpose: 'choose what the history trace records',
    },
    {
      name: 'BUFUSER',
      run: multitask.bufuser,
      args: 'integer action; integer data',
      note: `The history trace ${AFTER_COS}.`,
      purpose: 'add an entry to the history trace',
    },
  ]),
];
