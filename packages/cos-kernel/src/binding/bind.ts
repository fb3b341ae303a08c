// What serves an external name. All but the I/O statements and the few adapters come from the signature tables.
import { type IoEntry, ioEntry } from '@coslib/iolib/library';
import { CosError, type ErrorCode } from '@coslib/word';
import { findExternal } from '../registry/routines.ts';
import { CALL_ADAPTERS } from './adapters/argument-lists.ts';
import { bindSegmentEntry } from './adapters/stacks.ts';
import { TASK_ADAPTERS } from './adapters/tasks.ts';
import { argumentsOf, type Binding, badCall, checkIsByValue } from './call.ts';
import { bindFromTable } from './table-call.ts';
import { bindOnWords } from './word-call.ts';

function failing(code: ErrorCode, message: string): Binding {
  return (): never => {
    throw new CosError(code, message);
  };
}

/** An I/O entry takes its item's type from the offset, and may go to an END= or ERR= label instead of returning. */
function bindIo(spelling: string, entry: IoEntry, byValue: boolean): Binding {
  const part = /^%?\$[RWDE][FUL]([IAVF])/.exec(spelling)?.[1];
  return (call): void => {
    const { program, task, cpu, offset } = call;
    const args = byValue ? [] : argumentsOf(call).map(({ word }) => word);
    const label = entry(program.job, {
      spelling,
      memory: cpu.memory.words,
      args,
      registers: cpu.registers,
      offset,
    });
    if (part === 'I') task.openStatements++;
    if (part === 'F' || (part && label !== undefined)) task.openStatements = Math.max(0, task.openStatements - 1);
    if (label !== undefined) cpu.p = label;
  };
}

export function bind(spelling: string): Binding {
  const external = findExternal(spelling);
  if (external === undefined)
    return failing('UNRESOLVED_EXTERNAL', `${spelling} was called, but no module or library defines it`);
  const { routine, linkage } = external;
  if (routine.status === 'unavailable') return failing('UNAVAILABLE', `${spelling} is not available. ${routine.note}`);
  const entry = routine.package === 'iolib' ? ioEntry(spelling) : undefined;
  if (entry) return bindIo(spelling, entry.run, linkage.call === 'value');
  const adapter =
    (routine.package === 'multitask' ? TASK_ADAPTERS : CALL_ADAPTERS)[routine.name] ?? bindSegmentEntry(routine);
  const binding =
    adapter ?? (routine.onWords ? bindOnWords(routine, linkage, routine.onWords) : bindFromTable(routine, linkage));
  const needsRegisters = linkage.call === 'value' && routine.args.some(({ direction }) => direction !== 'out');
  return (call): void => {
    if (needsRegisters) checkIsByValue(call);
    if (call.offset !== 0)
      throw badCall(call, `the call lands ${call.offset} parcels past the entry, which only I/O transfers allow`);
    binding(call);
  };
}
