import type { Dataset, Job } from '@coslib/syslib';
import { BLOCK_WORDS, reportStatistics } from './word-store.ts';

/** The statistics of a word-addressable dataset. Nothing is buffered here: hits are those that WOPEN's buffer would have had. */
export class Usage {
  private readonly capacity: number;
  /** The blocks in the buffer, least recently used first, each with whether it has been changed. */
  private readonly held = new Map<number, boolean>();
  private readonly counts = {
    GETS: 0,
    PUTS: 0,
    SEEKS: 0,
    HITS: 0,
    MISSES: 0,
    'PART HITS': 0,
    'BLOCKS READ': 0,
    'BLOCKS WRITTEN': 0,
  };
  private seconds = 0;

  constructor(blocks: number) {
    this.capacity = blocks;
  }

  /** `stored` is how many blocks the dataset had before. */
  note(kind: 'GETS' | 'PUTS' | 'SEEKS', address: number, count: number, stored: number, seconds: number): void {
    const { counts, held } = this;
    const [first, last] = [address, address + count - 1].map((word) => Math.floor((word - 1) / BLOCK_WORDS));
    let hits = 0;
    for (let block = first; block <= last; block++) {
      const wasChanged = held.get(block);
      if (held.delete(block)) hits++;
      else if (block < stored) counts['BLOCKS READ']++;
      held.set(block, kind === 'PUTS' || wasChanged === true);
      if (held.size > this.capacity) this.evict();
    }
    counts[kind]++;
    counts[hits === 0 ? 'MISSES' : hits > last - first ? 'HITS' : 'PART HITS']++;
    this.seconds += seconds;
  }

  report(job: Job, { name }: Dataset): void {
    for (const isChanged of this.held.values()) this.counts['BLOCKS WRITTEN'] += Number(isChanged);
    const rows = { 'BUFFER BLOCKS': this.capacity, ...this.counts, SECONDS: this.seconds.toFixed(6) };
    reportStatistics(job, `WCLOSE STATISTICS FOR ${name}`, rows);
  }

  private evict(): void {
    const [[block, isChanged]] = this.held;
    this.held.delete(block);
    this.counts['BLOCKS WRITTEN'] += Number(isChanged);
  }
}
