/** One side of a comparison. */
export interface Contender {
  readonly name: string;
  /** Does the job once. It is timed, unless `time` is given. */
  readonly run?: () => unknown;
  /** Restores the input before each run, untimed. A contender with one is never run in batches. */
  readonly reset?: () => void;
  /** For peers in another process, and asynchronous jobs: does the job and returns its seconds. */
  readonly time?: () => number | Promise<number>;
  /** Numbers from the last run, which must agree with those of the first contender. */
  readonly result?: () => ArrayLike<number>;
}

export interface Comparison {
  readonly title: string;
  /** Ours first; `undefined` stands for a peer that is not installed. */
  readonly contenders: readonly (Contender | undefined)[];
  /** The work in one run, for a rate: `{ amount: 2 * n ** 3 / 1e9, unit: 'GFLOPS' }`. */
  readonly work?: { readonly amount: number; readonly unit: string };
  /** The largest difference allowed between results, relative to the largest of ours. Default 1e-10. */
  readonly tolerance?: number;
  /** Default 7. */
  readonly rounds?: number;
}

const SHORTEST_BATCH_SECONDS = 0.02;
const LONGEST_REPEATED_SECONDS = 0.5;

/** Makes a function that times one sample. Short jobs run in batches, which also warms them up. */
function sampler({ name, run, reset, time }: Contender): () => number | Promise<number> {
  if (time) return time;
  if (!run) throw new Error(`${name} has neither run nor time`);
  let repeats = 1;
  return (): number => {
    for (;;) {
      reset?.();
      const start = performance.now();
      for (let i = 0; i < repeats; i++) run();
      const seconds = (performance.now() - start) / 1000;
      if (reset || seconds >= SHORTEST_BATCH_SECONDS) return seconds / repeats;
      repeats *= 2;
    }
  };
}

export function checkAgreement(title: string, [ours, ...peers]: readonly Contender[], tolerance: number): void {
  const expected = Array.from(ours.result?.() ?? []);
  const scale = expected.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  for (const peer of peers) {
    const actual = peer.result?.() ?? expected;
    const at = expected.findIndex((value, i) => !(Math.abs(value - actual[i]) <= tolerance * scale));
    if (at >= 0) throw new Error(`${title}: ${peer.name} gives ${actual[at]} at ${at}, ${ours.name} ${expected[at]}`);
  }
}

export function formatSeconds(seconds: number): string {
  const [scale, unit] = seconds < 1e-6 ? [1e9, 'ns'] : seconds < 1e-3 ? [1e6, 'µs'] : [1e3, 'ms'];
  return `${Number((seconds * scale).toPrecision(3))} ${unit}`;
}

/** Runs the contenders in turn, round after round, checks that they agree, and prints each one's best time. */
export async function compare({ title, work, tolerance = 1e-10, rounds = 7, ...rest }: Comparison): Promise<void> {
  const contenders = rest.contenders.filter((contender) => contender !== undefined);
  const samplers = contenders.map(sampler);
  const best = contenders.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < rounds; round++) {
    for (const [i, sample] of samplers.entries()) {
      best[i] = Math.min(best[i], await sample());
      // Starting a native peer forks this process, after which the first write to each page faults.
      if (contenders[i].run && best[i] < LONGEST_REPEATED_SECONDS) best[i] = Math.min(best[i], await sample());
    }
  }
  checkAgreement(title, contenders, tolerance);
  const isChecked = contenders.length > 1 && contenders.every(({ result }) => result !== undefined);
  console.log(`\n${title} (best of ${rounds}; results ${isChecked ? 'agree' : 'not compared'})`);
  for (const [i, { name }] of contenders.entries()) {
    const rate = work ? `${Number((work.amount / best[i]).toPrecision(3))} ${work.unit}` : '';
    const ratio = i === 0 ? '' : `ours is ${(best[i] / best[0]).toFixed(2)}× as fast`;
    console.log(`  ${name.padEnd(30)}${formatSeconds(best[i]).padStart(10)}${rate.padStart(18)}  ${ratio}`.trimEnd());
  }
}
