// The routines that look at their caller: its arguments, its registers and the chain of calls above it.
import { bitsOf } from '@coslib/core-cpu/library';
import type { DatasetName } from '@coslib/syslib';
import { packCharacters } from '@coslib/word';
import { describeLevels, describeRegisters } from '../../execution/traceback.ts';
import { argumentsOf, argumentWords, type Binding, badCall, type Call } from '../call.ts';
import { readScalar } from '../scalars.ts';
import { readText } from '../text.ts';

const nameWord = (name: string): bigint => packCharacters(name.padEnd(8))[0];

/** The dataset in a call's first argument, if it has one. */
export function optionalDataset(call: Call): DatasetName | undefined {
  const [dn] = argumentsOf(call);
  if (dn === undefined || dn.address === 0) return undefined;
  if (dn.bitLength > 0) return readText(call, 'dn', dn, 0);
  return readScalar(call, 'dn', 'dataset', argumentWords(call, 'dn', dn.address, 1)) as DatasetName;
}

/** Prints to a dataset, with carriage control, or else to the logfile. */
export function report({ program: { job } }: Call, dn: DatasetName | undefined, lines: readonly string[]): void {
  const dataset = dn === undefined ? undefined : job.dataset(dn);
  if (dataset) job.flush(dataset);
  for (const line of lines) {
    if (dataset) dataset.records.writeLine(` ${line}`);
    else job.log.write(line);
  }
}

function traceback(call: Call, dn: DatasetName | undefined): void {
  report(call, dn, [
    'TB001 - beginning of traceback',
    ...describeLevels(call.program.levels()),
    'TB002 - end of traceback',
  ]);
}

/** The count in the list that the caller was itself called with. */
function argumentCount({ cpu }: Call, list: number): bigint {
  return list === 0 ? 0n : BigInt(bitsOf(cpu.memory.words[list] ?? 0n, 40, 63));
}

/**
 * One level of the traceback, from the caller up; the first word of the work table counts the levels done.
 * Gives the argument list, status, name, address of the call, entry, line and count of arguments.
 */
function nextLevel(call: Call, work: BigUint64Array): bigint[] {
  const level = call.program.levels().slice(1)[Number(work[0])];
  if (level === undefined) return [0n, -1n, nameWord(''), 0n, 0n, 0n, 0n];
  work[0]++;
  const { list, caller, name, calledAt, entry, line } = level;
  const isMain = caller === undefined;
  return [
    BigInt(list),
    isMain ? 1n : 0n,
    nameWord(name),
    BigInt(isMain ? 0 : calledAt),
    BigInt(4 * entry),
    BigInt(line),
    argumentCount(call, list),
  ];
}

export const CHAIN_ADAPTERS: Readonly<Partial<Record<string, Binding>>> = {
  LOC: (call): void => call.cpu.registers.s.set([argumentsOf(call, 1)[0].word], 1),
  NUMARG: (call): void => {
    if (call.stub.sequence === '1.10') throw badCall(call, 'the CFT 1.10 sequence passes no count of arguments');
    call.cpu.registers.s[1] = argumentCount(call, call.cpu.registers.b[1]);
  },
  GETNAMEQ: (call): void => {
    const word = nameWord(call.program.levels()[0]?.caller ?? '');
    argumentWords(call, 'name', argumentsOf(call, 1)[0].address, 1)[0] = word;
  },
  TRBK: (call): void => traceback(call, optionalDataset(call)),
  $TRBK: (call): void => traceback(call, undefined),
  TRBKLVL: (call): void => {
    const [work, ...outputs] = argumentsOf(call, 8).map(({ address }, i) =>
      argumentWords(call, String(i + 1), address, 1),
    );
    for (const [i, word] of nextLevel(call, work).entries()) outputs[i][0] = word;
  },
  'TRBKLVL%': (call): void => {
    const { s } = call.cpu.registers;
    s.set(nextLevel(call, argumentWords(call, 'work', bitsOf(s[1], 40, 63), 1)), 1);
  },
  SNAP: (call): void =>
    report(call, '$OUT', [...describeLevels(call.program.levels().slice(0, 1)), ...describeRegisters(call.cpu)]),
};
