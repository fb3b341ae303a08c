// Keeps batches of turns in scratch storage, for an output whose header depends on all of them.
import type { Storage } from '@coslib/syslib/blocked';
import { SourceWindow } from '@coslib/syslib/buffers';
import type { Origin, TurnBatch } from '../extract/turn-batch.ts';
import type { Fit, Plan } from '../layout/plan.ts';
import { Output } from '../output.ts';

const HEAD_NUMBERS = 4;
const ORIGIN_NUMBERS = 5;

/** Each batch is stored as four counts, its answers and origins, all as 64-bit reals, and then its bytes. */
export class Spool {
  readonly #storage: Storage;
  readonly #output: Output;

  constructor(storage: Storage) {
    this.#storage = storage;
    this.#output = new Output(storage);
  }

  /** Keeps a copy of a batch. */
  add({ fit: { answers }, bytes, count, origins }: TurnBatch): void {
    const numbers = [count, bytes.length, answers.length, origins.length, ...answers];
    for (const { at, file, record, offset, bitInRecord } of origins)
      numbers.push(at, file, record, offset, bitInRecord);
    this.#output.append(new Uint8Array(new Float64Array(numbers).buffer));
    this.#output.append(bytes);
  }

  /** Gives `use` the batches again, in order. `plan` is the one that fitted them. */
  replay(plan: Plan, use: (batch: TurnBatch) => void): void {
    this.#output.flush();
    const window = new SourceWindow(this.#storage);
    let position = 0;
    const take = (size: number): Uint8Array => {
      position += size;
      return window.slice(position - size, size);
    };
    const numbers = (count: number): number[] => {
      const at = take(8 * count).byteOffset;
      return Array.from({ length: count }, (_, i) => window.view.getFloat64(at + 8 * i, true));
    };
    while (position < this.#output.size) {
      const [count, size, answerCount, originCount] = numbers(HEAD_NUMBERS);
      const answers = numbers(answerCount).values();
      const origins = Array.from({ length: originCount }, (): Origin => {
        const [at, file, record, offset, bitInRecord] = numbers(ORIGIN_NUMBERS);
        return { at, file, record, offset, bitInRecord };
      });
      use({ fit: plan.fit(() => answers.next().value) as Fit, bytes: take(size), count, origins });
    }
  }
}
