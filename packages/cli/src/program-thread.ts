// The thread in which `cos run` builds and runs a program: see running/channel.ts.
import { once } from 'node:events';
import { isatty } from 'node:tty';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { runProgram } from '@coslib/cos-kernel';
import { MOST_SECONDS } from '@coslib/syslib/library';
import { CosError } from '@coslib/word';
import { fortranOptions } from './fortran-files.ts';
import { calOptions, openInput } from './program-files.ts';
import { CELL, INPUT, type ProgramOrder } from './running/channel.ts';
import { jobOptions, ownFiles, report } from './running/job.ts';
import { Printer } from './running/printer.ts';
import { tiedFiles } from './running/ties.ts';
import { fail } from './status.ts';
import { inputName } from './terminal.ts';

const [{ paths, piped, flags, cells, buffer }]: ProgramOrder[] = await once(parentPort as MessagePort, 'message');
const printer = new Printer(isatty(1));

function checkInterrupt(): void {
  if (Atomics.load(cells, CELL.isInterrupted) === 0) return;
  Atomics.store(cells, CELL.isInterrupted, 0);
  throw new CosError('AB024', 'interrupted');
}

/** What the main thread has delivered and the program has not yet taken. */
let unread = buffer.subarray(0, 0);

function readStandardInput(target: Uint8Array): number {
  if (unread.length === 0) {
    // A prompt must be seen before its answer is waited for.
    printer.flush();
    Atomics.store(cells, CELL.input, INPUT.wanted);
    checkInterrupt();
    parentPort?.postMessage('read');
    Atomics.wait(cells, CELL.input, INPUT.wanted);
    checkInterrupt();
    const count = Atomics.load(cells, CELL.input);
    if (count < 0) throw new CosError('AB025', 'standard input cannot be read');
    unread = buffer.subarray(0, count);
    if (count > 0 && isatty(0)) printer.isLineOpen = false;
  }
  const piece = unread.subarray(0, target.length);
  target.set(piece);
  unread = unread.subarray(piece.length);
  return piece.length;
}

function run(): void {
  const cal = calOptions(flags);
  const files = paths.map((path, i) => ({
    ...(piped[i] ? { name: inputName(path), contents: piped[i] } : openInput(path)),
    fortran: fortranOptions(path, flags),
    cal,
  }));
  const isInputTaken = [...paths, ...(flags.lib ?? [])].includes('-');
  let isRunning = false;
  const result = runProgram(files, {
    ...jobOptions(paths, flags, printer),
    timeLimit: flags.time ?? MOST_SECONDS,
    map: flags.map,
    input: flags.input === undefined ? undefined : openInput(flags.input).contents,
    inputStream: isInputTaken ? undefined : { read: readStandardInput },
    tiedFiles: tiedFiles(flags.file ?? [], ownFiles(paths, flags)),
    opensFiles: true,
    onOutput: (line, isPrompt): boolean => {
      printer.add(line, isPrompt);
      return !printer.isUnread;
    },
    poll: (): void => {
      if (!isRunning) Atomics.store(cells, CELL.isRunning, 1);
      isRunning = true;
      printer.flushIfDue();
      checkInterrupt();
    },
  });
  report(result, flags, printer);
}

try {
  run();
} catch (error) {
  await fail(error);
}
