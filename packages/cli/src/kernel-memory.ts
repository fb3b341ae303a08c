// Under `ulimit -v`, Node cannot reserve the guard region of a WebAssembly memory unless it was started without one.
import { spawnSync } from 'node:child_process';
import { sharedMemory } from '@coslib/word/library';

const FLAG = '--disable-wasm-trap-handler';

/** Runs this command again with the flag if that is needed, and then gives true. Call it before reading any input. */
export function restartedForMemory(): boolean {
  // Without the flag to try, what needs the memory reports its absence, and what does not still works.
  if (process.execArgv.includes(FLAG) || !process.allowedNodeEnvironmentFlags.has(FLAG)) return false;
  try {
    sharedMemory();
    return false;
  } catch {
    const { status } = spawnSync(process.execPath, [FLAG, ...process.execArgv, ...process.argv.slice(1)], {
      stdio: 'inherit',
    });
    process.exitCode = status ?? 1;
    return true;
  }
}
