// The F$ requests. The code is in S0 and the arguments in S1 and S2; S0 comes back 0 for success.
import type { Cpu } from '@coslib/core-cpu';
import { bitsOf, nameInWord, requestNames, wordOf, wordOfName } from '@coslib/core-cpu/library';
import { acttable, endrpv, type Job, norerun, rerun, StepExit, setrpv } from '@coslib/syslib';
import { getSymbol, setSymbol } from '@coslib/syslib/library';
import { dtts, jdate, mtts, tsdt, tsmt } from '@coslib/utlib';
import { CosError, numberToCray } from '@coslib/word';
import { textToWords, wordsToText } from '@coslib/word/library';
import { serveCatalog } from './catalog-requests.ts';
import { type JobMemory, SYSTEM_LEVEL } from './job-memory.ts';
import type { ProgramDatasets } from './program-datasets.ts';
import { refusal } from './refusals.ts';
import { JCB, JCL_SYMBOL, Table } from './tables.ts';

/** What the system needs of the program that makes a request. */
export interface RequestingProgram {
  readonly job: Job;
  readonly space: JobMemory;
  readonly datasets: ProgramDatasets;
  /** The program is inside a routine that the system called, such as a reprieve handler. */
  readonly isInCallback: boolean;
  /** Runs the program's routine at a parcel address. */
  callRoutine(address: number): unknown;
}

interface Request {
  readonly program: RequestingProgram;
  readonly cpu: Cpu;
  /** The low 24 bits of S1. */
  readonly address: number;
}

/** Returns false if the request failed. */
type Service = (request: Request) => unknown;

const MESSAGE_WORDS = 10;
const ACCOUNTING_WORDS = 8;
const REPRIEVE_SAVE_WORDS = 40;

function storeText({ cpu, address }: Request, text: string): void {
  const words = textToWords(text, ' ');
  cpu.memory.view(address, words.length).set(words);
}

function logMessage({ program, cpu: { memory }, address }: Request): void {
  const words = memory.view(address, Math.max(1, Math.min(MESSAGE_WORDS, memory.words.length - address)));
  program.job.log.write(wordsToText(words).replace(/[^ -~]/g, '?'));
}

function switchIndex({ address }: Request): number {
  if (address >= 1 && address <= 6) return address - 1;
  throw new CosError('AB020', `there is no sense switch ${address}; they run from 1 to 6`);
}

const setSwitch =
  (on: boolean): Service =>
  (request): void => {
    request.program.job.switches[switchIndex(request)] = on;
  };

/** With S2 = 0, S1 points to the handler's parcel address, a save area's address and a mask. Otherwise it ends one. */
function reprieve({ program, cpu, address }: Request): void {
  if (cpu.registers.s[2] !== 0n) {
    if (program.isInCallback) endrpv(program.job);
    return;
  }
  const [handler, save, mask] = Array.from(cpu.memory.view(address, 3), (word) => bitsOf(word, 40, 63));
  const area = save === 0 ? undefined : cpu.memory.view(save, REPRIEVE_SAVE_WORDS);
  setrpv(program.job, handler === 0 ? undefined : (): void => void program.callRoutine(handler), area, mask);
}

/**
 * One word: bit 7 asks what is free, bit 11 adds the size at the right to the program, and bit 10 with it removes. With
 * no flags the size is a signed change, which is the form that Cray's library uses on systems before 1.15.
 */
function changeMemory({ program: { space }, cpu, address }: Request): void {
  const word = cpu.memory.read(address);
  const size = bitsOf(word, 40, 63);
  if (bitsOf(word, 7, 7)) {
    cpu.memory.write(address, (word & ~wordOf([39, 2 ** 24 - 1])) | wordOf([39, space.room]));
    return;
  }
  const isSigned = bitsOf(word, 0, 15) === 0;
  if (!isSigned && !bitsOf(word, 11, 11))
    throw new CosError('AB008', 'F$MEMORY takes bit 7 to ask what is free, or bit 11 to change the program area');
  const change = isSigned ? (size << 8) >> 8 : bitsOf(word, 10, 10) ? -size : size;
  if (space.highLimit + change < JCB.words)
    throw new CosError('AB009', `cannot remove ${-change} words from a program of ${space.highLimit}`);
  space.setHighLimit(space.highLimit + change);
}

/** With S2 = 0 it reads a symbol of the control language, and otherwise sets it. */
function jclSymbol({ program: { job }, cpu: { memory, registers }, address }: Request): void {
  const name = nameInWord(memory.read(address + JCL_SYMBOL.name));
  const value = new Table(memory, address).get(JCL_SYMBOL.value);
  if (registers.s[2] === 0n) memory.write(value, BigInt.asUintN(64, getSymbol(job, name)));
  else setSymbol(job, name, memory.read(value));
}

/** A conversion from S1, and perhaps S2, to S1 and the registers after it. */
const converting =
  (convert: (first: bigint, second: bigint) => bigint[]): Service =>
  ({ cpu: { registers } }): void =>
    registers.s.set(convert(registers.s[1], registers.s[2]), 1);

function timestampToText(timestamp: bigint): bigint[] {
  const { date, time, fraction } = tsdt(timestamp);
  return [date, time, fraction.padEnd(8)].map(wordOfName);
}

function stop(error: Error): never {
  throw error;
}

/** For requests to wait, roll out or guard data. I/O ends before its request returns, and no other job is running. */
const nothing: Service = (): void => {};

/** By name, after F$. */
const SERVICES: Readonly<Record<string, Service>> = {
  ADV: (): never => stop(new StepExit()),
  ABT: (): never => stop(new CosError('AB025', 'the program asked to abort')),
  DAT: (request): void => storeText(request, request.program.job.date()),
  TIM: (request): void => storeText(request, request.program.job.time()),
  MSG: logMessage,
  RCL: nothing,
  TRM: (): never => stop(new StepExit(true)),
  SSW: setSwitch(true),
  OPN: ({ program, address }): void => program.datasets.open(address),
  LBN: ({ program, cpu, address }): void => cpu.registers.s.set([BigInt(program.datasets.lastBlock(address))], 2),
  CLS: ({ program, address }): void => program.datasets.close(address),
  DNT: ({ program, address }): boolean => program.datasets.define(address),
  GNS: ({ program, address }): boolean => program.space.storeNextCard(address),
  RLS: ({ program, address }): void => program.datasets.release(address),
  PDM: ({ program, cpu, address }): boolean => serveCatalog(program.job, new Table(cpu.memory, address)),
  RDC: ({ program, address }): void => program.datasets.fill(address),
  WDC: ({ program, address }): void => program.datasets.empty(address),
  GRN: (request): void => storeText(request, SYSTEM_LEVEL),
  JDA: (request): void => storeText(request, jdate(request.program.job)),
  JTI: ({ program, cpu, address }): void => cpu.memory.write(address, numberToCray(program.job.cpuSeconds())),
  ACT: ({ program, cpu, address }): void =>
    acttable(program.job, cpu.memory.view(address, ACCOUNTING_WORDS), ACCOUNTING_WORDS),
  CSW: setSwitch(false),
  TSW: (request): boolean => !request.program.job.switches[switchIndex(request)],
  BIO: ({ program, address }): void => program.datasets.transfer(address),
  DLY: nothing,
  NRN: ({ program, address }): void => norerun(program.job, address),
  RRN: ({ program, address }): void => rerun(program.job, address),
  IOA: nothing,
  LFT: ({ program, cpu, address }): void => program.datasets.changeAlias(address, cpu.registers.s[2] === 0n),
  RPV: reprieve,
  UROLL: nothing,
  SYM: jclSymbol,
  TDT: converting(timestampToText),
  DTT: converting((date, time) => [dtts(nameInWord(date), nameInWord(time))]),
  MTT: converting((clock) => [mtts(clock)]),
  TMT: converting((timestamp) => [tsmt(timestamp)]),
  MEMORY: changeMemory,
  DSD: nothing,
};

let names: Map<number, string> | undefined;

export function serveRequest(program: RequestingProgram, cpu: Cpu): void {
  const { s } = cpu.registers;
  names ??= requestNames();
  const name = names.get(Number(s[0])) ?? '';
  const service = SERVICES[name];
  if (service === undefined) throw refusal(s[0]);
  program.space.followHighLimit();
  try {
    s[0] = service({ program, cpu, address: bitsOf(s[1], 40, 63) }) === false ? 1n : 0n;
  } catch (error) {
    if (error instanceof CosError && error.code === 'OPERAND_RANGE')
      throw new CosError('AB027', `F$${name}: ${error.message}`);
    throw error;
  }
}
