// The F$ requests. The code is in S0 and the arguments in S1 and S2; S0 comes back 0 for success.
import type { Cpu } from '@coslib/core-cpu';
import { bitsOf, wordOf } from '@coslib/core-cpu/library';
import { acttable, endrpv, type Job, StepExit, setrpv } from '@coslib/syslib';
import { jdate } from '@coslib/utlib';
import { CosError, numberToCray } from '@coslib/word';
import { textToWords, wordsToText } from '@coslib/word/library';
import { type JobMemory, SYSTEM_LEVEL } from './job-memory.ts';
import type { ProgramDatasets } from './program-datasets.ts';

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

/** One word: bit 7 asks what is free, bit 11 adds the size at the right to the program, and bit 10 with it removes. */
function changeMemory({ program: { space }, cpu, address }: Request): void {
  const word = cpu.memory.read(address);
  const size = bitsOf(word, 40, 63);
  if (bitsOf(word, 7, 7)) cpu.memory.write(address, (word & ~wordOf([39, 2 ** 24 - 1])) | wordOf([39, space.room]));
  else if (bitsOf(word, 11, 11)) {
    const limit = space.highLimit + (bitsOf(word, 10, 10) ? -size : size);
    if (limit < 0o200) throw new CosError('AB009', `cannot remove ${size} words from a program of ${space.highLimit}`);
    space.setHighLimit(limit);
  } else throw new CosError('AB008', 'F$MEMORY takes bit 7 to ask what is free, or bit 11 to change the program area');
}

function stop(error: Error): never {
  throw error;
}

/** All I/O is done by the time its request returns, and nothing else runs, so these have no work. */
const nothing: Service = (): void => {};

const SERVICES: readonly (readonly [code: number, name: string, service: Service])[] = [
  [0o0, 'ADV', (): never => stop(new StepExit())],
  [0o1, 'ABT', (): never => stop(new CosError('AB025', 'the program asked to abort'))],
  [0o2, 'DAT', (request): void => storeText(request, request.program.job.date())],
  [0o3, 'TIM', (request): void => storeText(request, request.program.job.time())],
  [0o4, 'MSG', logMessage],
  [0o5, 'RCL', nothing],
  [0o6, 'TRM', (): never => stop(new StepExit(true))],
  [0o7, 'SSW', setSwitch(true)],
  [0o10, 'OPN', ({ program, address }): void => program.datasets.open(address)],
  [
    0o12,
    'LBN',
    ({ program, cpu, address }): void => cpu.registers.s.set([BigInt(program.datasets.lastBlock(address))], 2),
  ],
  [0o13, 'CLS', ({ program, address }): void => program.datasets.close(address)],
  [0o14, 'DNT', ({ program, address }): boolean => program.datasets.define(address)],
  [0o20, 'RLS', ({ program, address }): void => program.datasets.release(address)],
  [0o22, 'RDC', ({ program, address }): void => program.datasets.fill(address)],
  [0o23, 'WDC', ({ program, address }): void => program.datasets.empty(address)],
  [0o24, 'GRN', (request): void => storeText(request, SYSTEM_LEVEL)],
  [0o26, 'JDA', (request): void => storeText(request, jdate(request.program.job))],
  [0o27, 'JTI', ({ program, cpu, address }): void => cpu.memory.write(address, numberToCray(program.job.cpuSeconds()))],
  [
    0o30,
    'ACT',
    ({ program, cpu, address }): void =>
      acttable(program.job, cpu.memory.view(address, ACCOUNTING_WORDS), ACCOUNTING_WORDS),
  ],
  [0o32, 'CSW', setSwitch(false)],
  [0o33, 'TSW', (request): boolean => !request.program.job.switches[switchIndex(request)]],
  [0o34, 'BIO', ({ program, address }): void => program.datasets.transfer(address)],
  [0o35, 'DLY', nothing],
  [0o41, 'IOA', nothing],
  [0o45, 'RPV', reprieve],
  [0o54, 'UROLL', nothing],
  [0o73, 'MEMORY', changeMemory],
];

export function serveRequest(program: RequestingProgram, cpu: Cpu): void {
  const { s } = cpu.registers;
  const known = SERVICES.find(([code]) => code === Number(s[0]));
  if (known === undefined)
    throw new CosError('AB026', `the system request with code ${s[0].toString(8)} (octal) in S0 is not provided`);
  const [, name, service] = known;
  try {
    s[0] = service({ program, cpu, address: bitsOf(s[1], 40, 63) }) === false ? 1n : 0n;
  } catch (error) {
    if (error instanceof CosError && error.code === 'OPERAND_RANGE')
      throw new CosError('AB027', `F$${name}: ${error.message}`);
    throw error;
  }
}
