import { jobMemory } from '@coslib/syslib';
import { heapOf } from '@coslib/syslib/library';
import { seededRandom } from '@coslib/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  hpalloc,
  hpcheck,
  hpclmove,
  hpdeallc,
  hpdump,
  hpnewlen,
  hpshrink,
  ihplen,
  ihpstat,
  stkstat,
} from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { failure, newJob, textOf, words } from './helpers.ts';

const entry = (name) => signatures.find((row) => row.name === name).run;
const statistic = (job, code) => Number(ihpstat(job, code));
const allocate = (job, ...lengths) => lengths.map((length) => hpalloc(job, length).address);

/** The blocks tile the heap, those in use are just the model's, and no two free ones are neighbours. */
function expectSound(job, live) {
  const blocks = [...heapOf('test', job).blocks()];
  const used = blocks.filter(({ isFree }) => !isFree).map(({ address, length }) => `${address}+${length}`);
  expect(used.join()).toBe(
    live
      .toSorted((a, b) => a.address - b.address)
      .map(({ address, length }) => `${address}+${length}`)
      .join(),
  );
  expect(
    blocks.filter(
      (block, i) =>
        i > 0 &&
        (block.address !== blocks[i - 1].address + blocks[i - 1].length + 1 || (block.isFree && blocks[i - 1].isFree)),
    ),
  ).toEqual([]);
  expect([hpcheck(job), statistic(job, 4), statistic(job, 10)]).toEqual([
    0,
    live.length,
    blocks.reduce((most, { isFree, length }) => Math.max(most, isFree ? length : 0), 0),
  ]);
}

/** Each block's first and last words carry a tag, which shows if blocks overlap or contents are lost. */
function churn(job, operations, random, mostLive) {
  hpdeallc(job, allocate(job, 1)[0]);
  const memory = new Int32Array(jobMemory(job).buffer);
  const live = [];
  const tag = ({ address, length, id }) => {
    memory[2 * address] = memory[2 * (address + length) - 1] = id;
  };
  for (let id = 1; id <= operations; id++) {
    const [choice, at] = [random(), Math.floor(random() * live.length)];
    const length = Math.ceil(2 ** (random() * (random() < 0.02 ? 12 : 6)));
    const block = live[at];
    if (block === undefined || (choice < 0.45 && live.length < mostLive)) {
      const { address, status } = hpalloc(job, length, 0);
      if (status === 0) tag(live[live.push({ address, length, id }) - 1]);
      else if (status !== -2 || statistic(job, 10) >= length) throw new Error(`no room for ${length} at ${id}`);
      continue;
    }
    if (memory[2 * block.address] !== block.id || memory[2 * (block.address + block.length) - 1] !== block.id)
      throw new Error(`block ${block.id} was overwritten`);
    if (choice < 0.8) {
      hpdeallc(job, block.address);
      live[at] = live.at(-1);
      live.pop();
    } else if (choice < 0.999) {
      const moves = choice < 0.9;
      const { address, status } = moves
        ? hpclmove(job, block.address, length, 0)
        : { ...block, status: hpnewlen(job, block.address, length, 0) };
      if (status === 0 || (moves && status === 1)) Object.assign(block, { address, length });
      if (memory[2 * block.address] !== block.id) throw new Error(`block ${block.id} lost its contents`);
      tag(block);
    } else hpshrink(job);
    if (id % Math.ceil(operations / 10) === 0) expectSound(job, live);
  }
  expectSound(job, live);
  for (const { address } of live) hpdeallc(job, address);
  expectSound(job, []);
  hpshrink(job);
  expect(statistic(job, 1)).toBe(1);
}

describe('the heap', () => {
  test(
    'is sound after a million random operations',
    () => churn(newJob(), 1_000_000, seededRandom(1985), 10_000),
    60_000,
  );

  test('is sound in a field that is often full, and refuses only what does not fit', () => {
    const job = newJob();
    job.fieldLength.maximum = 6000;
    churn(job, 30_000, seededRandom(7), 10_000);
  });

  test('resizes in place where it can, and otherwise moves the contents', () => {
    const job = newJob();
    const [a, b, c] = allocate(job, 3, 4, 5);
    jobMemory(job).set([7n, 8n, 9n], a);
    expect(hpnewlen(job, a, 4)).toBe(1);
    hpdeallc(job, b);
    expect([hpnewlen(job, a, 9), hpnewlen(job, a, 8), hpnewlen(job, c, 100_000), ihplen(job, a)]).toEqual([
      1,
      0,
      0,
      { result: 8, status: 0 },
    ]);
    expect(hpclmove(job, a, 3)).toEqual({ address: a, status: 0 });
    const { address, status } = hpclmove(job, a, 50);
    expect([status, jobMemory(job).slice(address, address + 3), ihplen(job, a, 0).status]).toEqual([
      1,
      words(7, 8, 9),
      -4,
    ]);
  });

  test('gives each fault its status, or with abort its message', () => {
    const job = newJob();
    const [a, b, c, d] = allocate(job, 4, 4, 4, 4);
    hpdeallc(job, a);
    hpdeallc(job, b);
    jobMemory(job)[d + 4] = 0n;
    const faults = [
      (abort) => hpalloc(job, 0, abort).status,
      (abort) => hpalloc(job, 2 ** 24, abort).status,
      (abort) => hpdeallc(job, 5, abort),
      (abort) => hpdeallc(job, a, abort),
      (abort) => hpdeallc(job, b, abort),
      (abort) => hpnewlen(job, c + 1, 2, abort),
      (abort) => hpalloc(job, 100, abort).status,
      (abort) => hpclmove(job, d, 9, abort).status,
    ];
    expect(faults.map((fault) => fault(0))).toEqual([-1, -2, -3, -4, -4, -5, -6, -7]);
    expect(faults.map((fault) => failure(() => fault(1)).split(' ')[0])).toEqual([
      'UT018',
      'UT019',
      'UT020',
      'UT021',
      'UT021',
      'UT022',
      'HEAP_DAMAGED',
      'UT023',
    ]);
    expect(failure(() => hpdeallc(job, d))).toMatch(`hpdeallc: the control word after the block at ${d} `);
    expect(hpcheck(job)).toBe(-6);
    expect(failure(() => hpalloc(job, 1.5, 0))).toMatch(/^BAD_ARGUMENT/);
  });

  test('finds any one word stored past a block, and then changes nothing', () => {
    const job = newJob();
    const blocks = allocate(job, 1, 2, 3, 17, 1, 5);
    const memory = jobMemory(job);
    const property = fc.property(
      fc.nat(4),
      fc.oneof(fc.bigInt(0n, 2n ** 64n - 1n), fc.bigInt(-9n, 9n)),
      fc.option(fc.nat(63)),
      (i, value, bit) => {
        const at = blocks[i + 1] - 1;
        const saved = memory[at];
        memory[at] = bit === null ? value : saved ^ (1n << BigInt(bit));
        const damaged = memory.slice(0, 200);
        expect([hpcheck(job), hpdeallc(job, blocks[i], 0), hpdeallc(job, blocks[i + 1], 0)]).toEqual([-5, -7, -5]);
        expect(memory.slice(0, 200)).toEqual(damaged);
        memory[at] = saved;
      },
    );
    fc.assert(property, { numRuns: 300 });
    expect(hpcheck(job)).toBe(0);
  });

  test('keeps statistics, prints its blocks and names a damaged one', () => {
    const job = newJob();
    const [a, , c] = allocate(job, 10, 20, 5000);
    hpdeallc(job, a);
    hpnewlen(job, c, 30);
    expect([1, 2, 3, 4, 5, 6, 9, 10, 11, 13, 14].map((code) => statistic(job, code))).toEqual([
      5034,
      5034,
      2049,
      2,
      1,
      0,
      c,
      4969,
      4970,
      128,
      5161,
    ]);
    expect([textOf(words(ihpstat(job, 7), ihpstat(job, 8))), statistic(job, 12)]).toEqual([
      'HPNEWLEN$MAIN   ',
      job.fieldLength.maximum - 5162,
    ]);
    for (const code of [1, 2, 3]) hpdump(job, code, `D${code}`);
    const lines = [
      ' 00000201        10  free',
      ' 00000214        20  in use',
      ' 00000241        30  in use',
      ' 00000300      4969  free',
    ];
    expect([1, 2, 3].map((code) => job.lines(`D${code}`).slice(2))).toEqual([
      lines,
      [lines[0], lines[3]],
      [lines[3], lines[0]],
    ]);
    hpshrink(job);
    expect([1, 3, 6, 11].map((code) => statistic(job, code))).toEqual([64, 64, 1, 0]);
    hpdump(job, 0, 'STATS');
    expect(job.lines('STATS')).toContain(' last changed by       HPSHRINK');
    jobMemory(job)[c - 1] = 0n;
    hpdump(job, 1);
    expect(job.lines().slice(2)).toEqual([
      ...lines.slice(0, 2),
      expect.stringContaining('161 (octal 241) is not the start'),
    ]);
  });

  test('is new in each step, and views of it outlive growth', () => {
    const job = newJob();
    job.runStep(() => allocate(job, 10));
    expect(statistic(job, 4)).toBe(0);
    const [a] = allocate(job, 1);
    const early = jobMemory(job);
    allocate(job, 1_000_000);
    early[a] = 5n;
    expect(jobMemory(job)[a]).toBe(5n);
  });

  test('has entries by value', () => {
    const job = newJob();
    const call = (name, ...values) => entry(name)(job, ...values);
    const [a, b] = [4, 6, 1].map((length) => call('ALLOC%', length));
    expect([call('HPLEN%', b), call('NEWLEN%', a, 5), call('DEALLC%', b), call('HMERGE%', a), call('HCHECK%')]).toEqual(
      [6, 1, 0, 11, 0],
    );
    expect(call('CLMOVE%', a, 12)).toBe(b + 9);
    const before = call('HPSTAT%', 1);
    expect([call('HPMEM%', 9000), call('HPMEM%', 2 ** 24), call('HPSTAT%', 1)]).toEqual([0, -2, before]);
    call('HPGROW%', 5000);
    expect([call('HPSTAT%', 1), jobMemory(job).length]).toEqual([before + 5000n, 128 + Number(before) + 9000]);
  });
});

test('stacks are chains of heap blocks, one present for each task', () => {
  let task = 1;
  const job = newJob({ services: { taskId: () => task } });
  const call = (name, ...values) => entry(name)(job, ...values);
  const first = call('$STKCR', 100, 50);
  task = 2;
  const rigid = call('$STKCR', 10, 0);
  expect(failure(() => call('$STKOFEN', 5))).toMatch(/^UT013/);
  task = 1;
  const [second, third] = [call('$STKOFEN', 5), call('$STKOFEN', 70)];
  expect([first, second, third].map(({ base, limit }) => [limit - base, ihplen(job, base).result])).toEqual([
    [100, 100],
    [50, 50],
    [70, 70],
  ]);
  expect(call('$STKUFEX')).toEqual(second);
  expect(failure(() => call('$STKOFEN', 2 ** 24))).toMatch(/^UT014/);
  call('$STKDE', first.base);
  const statistics = new Int32Array(20).fill(9);
  stkstat(job, statistics);
  expect([[...statistics], statistic(job, 4)]).toEqual([[10, 230, 1, 2, 2, 1, 2, ...Array(13).fill(0)], 1]);
  expect(failure(() => call('$STKUFEX'))).toMatch('the task has no stack');
  expect(failure(() => call('$STKDE', rigid.base + 1))).toMatch('no stack starts at');
});
