// A table of our speed as a multiple of numpy-ts's. COSLIB_BENCH_JOBS and COSLIB_BENCH_SIZES, each a list with blanks
// between, choose rows by their first word and columns; COSLIB_BENCH_TIMES=1 adds our times.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { wasmFreeBytes } from 'numpy-ts';
import { checkAgreement, formatSeconds } from '../compare.ts';
import { isTheirArray, JOBS, type Side } from '../numpy-jobs.ts';

const { COSLIB_BENCH_JOBS, COSLIB_BENCH_SIZES = '4 8 16 30 64 100 256 1000', COSLIB_BENCH_TIMES } = process.env;
const SIZES = COSLIB_BENCH_SIZES.split(' ').map(Number);
const COLUMN_WIDTH = COSLIB_BENCH_TIMES ? 15 : 8;
const BATCH_SECONDS = 0.001;
const CELL_SECONDS = 0.1;
/** The first size also has to wait for the engine to optimise both sides. */
const FIRST_CELL_SECONDS = 0.5;
const FEWEST_ROUNDS = 3;
/** A size is left out if the growth so far says that one call of numpy-ts would take longer. */
const LONGEST_CALL_SECONDS = 1;
/** By degree 64, what numpy-ts gives as roots no longer satisfies the polynomial. */
const HIGHEST_DEGREE = 30;

/** Gives a result's memory back at once, as numpy-ts asks of tight loops. */
function dispose(result: unknown): void {
  if (isTheirArray(result)) result.dispose();
  else for (const key in result as object) dispose((result as Record<string, unknown>)[key]);
}

const processorSeconds = (): number => process.cpuUsage().user / 1e6;

/** The best seconds a call of each, from short batches in turn. */
function race(runs: (() => unknown)[], duration: number): number[] {
  const [best, repeats] = [runs.map(() => Number.POSITIVE_INFINITY), runs.map(() => 1)];
  // Processor time, so that a busy machine still leaves both sides enough calls to be optimised.
  const end = processorSeconds() + duration;
  for (let round = 0; round < FEWEST_ROUNDS || processorSeconds() < end; round++) {
    for (const [k, run] of runs.entries()) {
      const start = performance.now();
      for (let i = 0; i < repeats[k]; i++) run();
      const seconds = (performance.now() - start) / 1000;
      best[k] = Math.min(best[k], seconds / repeats[k]);
      if (seconds < BATCH_SECONDS) repeats[k] *= 2;
    }
  }
  return best;
}

function agree(title: string, sides: Side[]): boolean {
  const contenders = sides.map(({ run, numbers }, k) => {
    const result = numbers(run());
    return { name: k === 0 ? 'coslib' : 'numpy-ts', result: (): ArrayLike<number> => result };
  });
  try {
    checkAgreement(title, contenders, 1e-7);
    return true;
  } catch (error) {
    disagreements.push((error as Error).message);
    return false;
  }
}

/** What numpy-ts does not give back itself, such as its temporaries, it frees only between turns of the event loop. */
async function letMemoryBeFreed(): Promise<void> {
  if (wasmFreeBytes() > 0.8 * freeAtFirst) return;
  collectGarbage();
  await new Promise((resolve) => setTimeout(resolve, 5));
}

const printRow = (name: string, cells: string[]): void =>
  console.log(name.padEnd(16) + cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join(''));

setFlagsFromString('--expose-gc');
const collectGarbage: () => void = runInNewContext('gc');
const freeAtFirst = wasmFreeBytes();
const disagreements: string[] = [];

console.log('\nOur speed as a multiple of that of numpy-ts. -: it is too slow, or wrong. !: the results differ.');
printRow('n', SIZES.map(String));
for (const [name, job] of Object.entries(JOBS)) {
  if (COSLIB_BENCH_JOBS && !COSLIB_BENCH_JOBS.split(' ').includes(name.split(',')[0])) continue;
  const cells: string[] = [];
  const past: { n: number; seconds: number }[] = [];
  for (const n of SIZES) {
    const [before, last] = [past.at(-2), past.at(-1)];
    const power = before && last ? Math.log(last.seconds / before.seconds) / Math.log(last.n / before.n) : 3;
    const isTooSlow = last && last.seconds * (n / last.n) ** Math.min(3, power) > LONGEST_CALL_SECONDS;
    if (isTooSlow || (name === 'roots' && n > HIGHEST_DEGREE)) {
      cells.push('-');
      continue;
    }
    await letMemoryBeFreed();
    const [ours, theirs] = job(n);
    const mark = agree(`${name}, n = ${n}`, [ours, theirs]) ? '' : '!';
    const [ourSeconds, seconds] = race(
      [ours.run, (): void => dispose(theirs.run())],
      last ? CELL_SECONDS : FIRST_CELL_SECONDS,
    );
    past.push({ n, seconds });
    const ratio = seconds / ourSeconds;
    cells.push(
      `${COSLIB_BENCH_TIMES ? `${formatSeconds(ourSeconds)} ` : ''}${ratio.toFixed(ratio < 10 ? 2 : 0)}${mark}`,
    );
  }
  printRow(name, cells);
}
for (const message of disagreements) console.log(message);
if (disagreements.length > 0) process.exitCode = 1;
