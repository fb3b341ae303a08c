// The multitasking calls of a program, whose tasks are CPUs that take turns and so need no threads.
import { nameInWord, wordOf } from '@coslib/core-cpu/library';
import { tsktune } from '@coslib/multitask';
import { heapOf, printReport } from '@coslib/syslib/library';
import { CosError, numberToCray } from '@coslib/word';
import { commonLength, MOST_TASKS, stubSize, TASK_LIST_WORDS } from '../../loader/stubs.ts';
import type { Task } from '../../tasks/tasks.ts';
import { argumentsOf, argumentWords, type Binding, badCall, type Call, type CallingProgram, TRUE } from '../call.ts';

type Kind = 'lock' | 'event' | 'barrier';

/** A lock that is on, an event that is posted, or a barrier that opens at `count` arrivals. */
interface Gate {
  readonly kind: Kind;
  readonly id: number;
  readonly count: number;
  readonly waiting: Task[];
  isSet: boolean;
}

interface Gates {
  readonly byId: Map<bigint, Gate>;
  lastId: number;
}

const MOST_GATES = 1_000_000;
const CLOCK_SECONDS = 9.5e-9;
const gatesOfPrograms = new WeakMap<CallingProgram, Gates>();

function gatesOf({ program }: Call): Gates {
  const gates = gatesOfPrograms.get(program) ?? { byId: new Map(), lastId: 0 };
  gatesOfPrograms.set(program, gates);
  return gates;
}

/** The first word of each argument. */
function wordsOf(call: Call, least: number): BigUint64Array[] {
  return argumentsOf(call, least).map(({ address }, i) => argumentWords(call, String(i + 1), address, 1));
}

/** A test lets the others run, or a loop that polls would wait out its whole turn. */
function answer({ cpu, program }: Call, isTrue: boolean): void {
  cpu.registers.s[1] = isTrue ? TRUE : 0n;
  program.tasks.rotate();
}

/** With a second argument, a lock or event is made only if its variable still has that value. */
function assign(kind: Kind): Binding {
  return (call): void => {
    const [variable, second] = wordsOf(call, kind === 'barrier' ? 2 : 1);
    const count = kind === 'barrier' ? Number(BigInt.asIntN(64, second[0])) : 1;
    if (count < 1) throw badCall(call, `the count must be at least 1, not ${count}`);
    if (kind !== 'barrier' && second && variable[0] !== second[0]) return;
    const gates = gatesOf(call);
    if (gates.byId.size >= MOST_GATES)
      throw badCall(call, `a program has at most ${MOST_GATES} locks, events and barriers`);
    variable[0] = BigInt(++gates.lastId);
    gates.byId.set(variable[0], { kind, id: gates.lastId, count, waiting: [], isSet: false });
  };
}

function withGate(kind: Kind, work: (gate: Gate, call: Call, variable: BigUint64Array) => void): Binding {
  return (call): void => {
    const [variable] = wordsOf(call, 1);
    const gate = gatesOf(call).byId.get(variable[0]);
    if (gate?.kind !== kind)
      throw new CosError('UT017', `${call.stub.name}: no ${kind} has the identifier ${variable[0]}; assign one first`);
    work(gate, call, variable);
  };
}

function release(kind: Kind): Binding {
  return withGate(kind, (gate, call, variable): void => {
    if (kind === 'lock' && gate.isSet) throw new CosError('UT016', `${call.stub.name}: lock ${gate.id} is still on`);
    if (gate.waiting.length > 0)
      throw new CosError('UT015', `${call.stub.name}: tasks are waiting for ${kind} ${gate.id}`);
    gatesOf(call).byId.delete(variable[0]);
    variable[0] = 0n;
  });
}

function wait({ kind, id, waiting }: Gate, { program, task }: Call): void {
  program.tasks.block(task, `${kind} ${id}`, waiting);
}

function startTask(call: Call): void {
  const { program, cpu, stub } = call;
  const [control, routine, ...args] = argumentsOf(call, 2);
  const length = argumentWords(call, 'taskarray', control.address, 1)[0];
  if (length !== 2n && length !== 3n)
    throw badCall(call, `the first word of the task control array must be 2 or 3, not ${length}`);
  if (args.length >= TASK_LIST_WORDS) throw badCall(call, `a task takes at most ${TASK_LIST_WORDS - 1} arguments`);
  const array = argumentWords(call, 'taskarray', control.address, Number(length));
  const task = program.tasks.start(routine.address);
  task.cpu.setModes(cpu.modes);
  task.value = array[2] ?? 0n;
  array[1] = BigInt(task.id);
  const words = args.map(({ word }) => word);
  if (stub.sequence === '1.10') {
    cpu.memory.view((routine.address >> 2) - words.length, words.length).set(words.reverse());
    return;
  }
  // The caller may fill its own list again at once, so the task gets a copy, in the room behind this stub.
  const taken = new Set([...program.tasks.all.values()].map(({ listSlot }) => listSlot));
  task.listSlot = Array.from({ length: MOST_TASKS }, (_, slot) => slot).find((slot) => !taken.has(slot));
  const list = stub.entry + stubSize(stub.sequence).above + TASK_LIST_WORDS * (task.listSlot as number);
  cpu.memory.view(list, 1 + words.length).set([wordOf([63, words.length]), ...words]);
  task.cpu.registers.a[6] = list;
}

function taskOf(call: Call): Task | undefined {
  const [, id] = argumentWords(call, 'taskarray', argumentsOf(call, 1)[0].address, 2);
  return call.program.tasks.all.get(Number(id));
}

/** No setting changes how tasks take turns. MAXCPU is kept from multitask, where it would set the host's threads. */
function checkTuning(call: Call): void {
  const words = wordsOf(call, 0).map(([word]) => word);
  for (let i = 0; i < words.length; i += 2) {
    const keyword = nameInWord(words[i]);
    if (keyword !== 'MAXCPU')
      tsktune(keyword, ...words.slice(i + 1, i + 2).map((word) => Number(BigInt.asIntN(32, word))));
  }
}

/** $TSKCOM. The main task uses the block at S1 itself. Any other gets a copy, of zeros, when it first asks. */
function findTaskCommon({ program: { job, tasks }, task: { owner }, cpu, stub }: Call): void {
  const [main] = tasks.all.values();
  if (owner === main) return;
  const { s } = cpu.registers;
  const block = Number(s[1]);
  let copy = owner.commons.get(block);
  if (copy === undefined) {
    const length = Math.max(1, commonLength(cpu.memory.words, stub, block), Number(s[2]));
    copy = heapOf('$TSKCOM', job).allocate(length);
    cpu.memory.view(copy, length).fill(0n);
    owner.commons.set(block, copy);
  }
  s[1] = BigInt(copy);
}

export const TASK_ADAPTERS: Readonly<Partial<Record<string, Binding>>> = {
  TSKSTART: startTask,
  TSKWAIT: (call): void => {
    const other = taskOf(call);
    if (other) call.program.tasks.block(call.task, `task ${other.id}`, other.joiners);
  },
  TSKTEST: (call): void => answer(call, taskOf(call) !== undefined),
  TSKVALUE: (call): void => wordsOf(call, 1)[0].set([call.task.value]),
  '$DELTSK%': ({ program }): void => program.endTask(),
  $TSKCOM: findTaskCommon,
  TSKLIST: (call): void =>
    printReport(call.program.job, wordsOf(call, 0)[0]?.[0] ?? '$OUT', call.program.tasks.describe()),
  // A task's time is a clock period for each of its instructions.
  TSECND: (call): void => {
    call.cpu.registers.s[1] = numberToCray(call.cpu.executed * CLOCK_SECONDS);
    wordsOf(call, 0)[0]?.set([call.cpu.registers.s[1]]);
  },
  MAXLCPUS: ({ cpu }): void => cpu.registers.s.set([BigInt(MOST_TASKS)], 1),
  TSKTUNE: checkTuning,
  // The history trace is that of the host's threads, which a program may not touch.
  BUFTUNE: (): void => {},
  BUFUSER: (): void => {},

  LOCKASGN: assign('lock'),
  LOCKREL: release('lock'),
  LOCKON: withGate('lock', (lock, call): void => {
    if (lock.isSet) wait(lock, call);
    lock.isSet = true;
  }),
  LOCKOFF: withGate('lock', (lock, { program }): void => {
    lock.isSet = lock.waiting.length > 0;
    program.tasks.wake(lock.waiting.splice(0, 1));
  }),
  LOCKTEST: withGate('lock', (lock, call): void => {
    answer(call, lock.isSet);
    lock.isSet = true;
  }),

  EVASGN: assign('event'),
  EVREL: release('event'),
  EVWAIT: withGate('event', (event, call): void => {
    if (!event.isSet) wait(event, call);
  }),
  EVPOST: withGate('event', (event, { program }): void => {
    event.isSet = true;
    program.tasks.wake(event.waiting.splice(0));
  }),
  EVCLEAR: withGate('event', (event): void => {
    event.isSet = false;
  }),
  EVTEST: withGate('event', (event, call): void => answer(call, event.isSet)),

  BARASGN: assign('barrier'),
  BARREL: release('barrier'),
  BARSYNC: withGate('barrier', (barrier, call): void => {
    if (barrier.waiting.length + 1 < barrier.count) wait(barrier, call);
    else call.program.tasks.wake(barrier.waiting.splice(0));
  }),
};
