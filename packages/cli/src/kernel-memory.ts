// Under `ulimit -v`, Node cannot reserve the guard region of a WebAssembly memory unless it was started without one.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { atExit } from '@coslib/syslib/node/library';
import { sharedMemory } from '@coslib/word/library';

const FLAG = '--disable-wasm-trap-handler';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs the command with the flag, and stands in for it: signals are passed on, and the two end together and alike. */
async function restart(): Promise<void> {
  // glibc would reserve 64 MiB of address space for each of Node's threads.
  const env = { MALLOC_ARENA_MAX: '1', ...process.env };
  const child = spawn(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
    stdio: 'inherit',
    env,
  });
  const killing = child.pid === undefined ? undefined : atExit(`kill -KILL ${child.pid}`);
  const passOn = (signal: NodeJS.Signals): boolean => child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, passOn);
  const [status, signal] = await once(child, 'exit');
  killing?.cancel();
  for (const other of SIGNALS) process.off(other, passOn);
  process.exitCode = status ?? 1;
  if (SIGNALS.includes(signal)) process.kill(process.pid, signal);
}

/** Runs this command again with the flag if that is needed, and then gives true. Call it before reading any input. */
export async function restartedForMemory(): Promise<boolean> {
  // Without the flag to try, what needs the memory reports its absence, and what does not still works.
  if (process.execArgv.includes(FLAG) || !process.allowedNodeEnvironmentFlags.has(FLAG)) return false;
  try {
    sharedMemory();
    return false;
  } catch {
    await restart();
    return true;
  }
}
