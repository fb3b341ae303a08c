import { encodeDataset, jobMemory } from '@coslib/syslib';
import { packCharacters } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import * as ps from '../src/index.ts';
import { failure, start, words } from './helpers.ts';

describe('files', () => {
  test('a component is a record, and EOF turns true on passing the last', () => {
    const { job } = start();
    const [file, item] = [ps.fileVariable(job, 'pairsOfWords', 2), words(0, 0, 9)];
    ps.p$rewrit(job, file);
    expect(ps.p$eof(job, file)).toBe(true);
    ps.p$write(job, file, words(1, 2, 99));
    ps.bufferVariable(job, file).set([3n, 4n]);
    ps.p$put(job, file);
    expect(failure(() => ps.p$put(job, file))).toMatch(/^EMPTY_BUFFER p\$put: PAIRSOFW/);
    ps.p$reset(job, file);
    ps.p$get(job, file);
    expect(ps.p$eof(job, file)).toBe(false);
    ps.p$read(job, file, item);
    expect([item, ps.p$eof(job, file)]).toEqual([words(3, 4, 9), true]);
    expect(failure(() => ps.p$get(job, file))).toBe('READ_PAST_EOF p$get: PAIRSOFW: the file ends after 2 components');
    expect(job.lines('PAIRSOF').map((record) => record.length)).toEqual([16, 16]);
    ps.p$rewrit(job, file);
    ps.p$reset(job, file);
    expect(ps.p$eof(job, file)).toBe(true);
  });

  test('READ and WRITE move characters on a text file', () => {
    const { job, input, output } = start('Hi');
    const item = words(0);
    expect(failure(() => ps.p$put(job, output))).toMatch(/^EMPTY_BUFFER/);
    for (const _ of [1, 2, 3]) {
      ps.p$read(job, input, item);
      ps.p$write(job, output, item);
    }
    expect(job.lines()).toEqual(['Hi ']);
    expect(failure(() => ps.p$write(job, output, words(-1)))).toMatch('-1 is not the code of a character');
  });

  test('each misuse has its cause', () => {
    const { job, input, output } = start('1\n');
    const [fresh, typed, odd] = [
      ps.fileVariable(job, 'FRESH'),
      ps.fileVariable(job, 'TYPED', 2),
      ps.fileVariable(job, 'a_b'),
    ];
    job.attach('TYPED', encodeDataset([[new Uint8Array(8)]]));
    ps.p$reset(job, typed);
    const faults = [
      [ps.p$eof, fresh],
      [ps.p$reset, fresh],
      [ps.p$get, output],
      [ps.p$writln, input],
      [ps.p$reset, output],
      [ps.p$rewrit, input],
      [ps.p$eoln, typed],
      [ps.p$eof, typed],
      [ps.p$get, typed],
      [ps.p$rewrit, odd],
      [ps.p$eof, 0],
      [ps.p$eof, input + 1],
    ];
    const causes = [
      'neither reset nor rewritten',
      'no dataset FRESH',
      'open for writing',
      'open for reading',
      '$OUT cannot be read',
      '$IN cannot be written',
      'not a text file',
      'component 1 has 8 bytes, not 16',
      'not open: component 1',
      'give one with P$CONNEC',
      'address of the file variable',
      'not a file variable',
    ];
    expect(faults.map(([run, file]) => failure(() => run(job, file)))).toEqual(
      causes.map((cause) => expect.stringContaining(cause)),
    );
  });

  test('INPUT and OUTPUT are never rewound, and input is not read ahead', () => {
    const { job, input, output } = start('1\n2\n3\n');
    job.dataset('$OUT').records.writeLine('EARLIER');
    job.dataset('$IN').records.readLine();
    ps.p$reset(job, input);
    ps.p$rewrit(job, output);
    ps.p$wi(job, output, ps.p$ri(job, input), 2);
    ps.p$readln(job, input);
    expect([job.lines(), job.dataset('$IN').records.readLine()]).toEqual([['EARLIER', ' 2'], '3']);
  });

  test('CONNEC names the dataset, LSTREW adds to it, and WEOF ends a file', () => {
    const { job } = start();
    const file = ps.fileVariable(job, 'LISTING');
    ps.p$connec(job, file, 7);
    for (const [open, text] of [
      [ps.p$rewrit, 'GONE'],
      [ps.p$rewrit, 'A'],
      [ps.p$lstrew, 'B'],
    ]) {
      open(job, file);
      ps.p$wstr(job, file, text);
    }
    ps.p$weof(job, file);
    ps.p$wstr(job, file, 'C');
    ps.p$reset(job, file);
    ps.p$readln(job, file);
    ps.p$readln(job, file);
    expect([ps.p$eof(job, file), job.lines('FT07'), job.findDataset('LISTING')]).toEqual([
      true,
      ['A', 'B', 'C'],
      undefined,
    ]);
  });

  test('two variables cannot use one dataset at once', () => {
    const { job } = start();
    const [first, second] = ['RESULTS1', 'RESULTS2'].map((name) => ps.fileVariable(job, name));
    ps.p$rewrit(job, first);
    ps.p$rewrit(job, second);
    expect(failure(() => ps.p$writln(job, first))).toMatch(
      'RESULTS, has since been opened through another file variable',
    );
  });

  test('a scratch file goes when its variable is made again or the step ends', () => {
    const { job } = start();
    job.attach('$P00000', 'MINE');
    const names = () =>
      job
        .datasets()
        .map(({ name }) => name)
        .slice(2);
    job.runStep(() => {
      const file = ps.fileVariable(job);
      ps.p$rewrit(job, file);
      jobMemory(job)[file + 2] = 0n;
      expect(failure(() => ps.p$eof(job, file))).toMatch('neither reset nor rewritten');
      ps.p$rewrit(job, file);
      job.log.write(names().join());
    });
    expect([job.log.texts(), names(), job.lines('$P00000')]).toEqual([['$P00000,$P00002'], ['$P00000'], ['MINE']]);
  });
});

test('the system layer reads, writes and positions datasets', () => {
  const { job } = start();
  ps.p$osdwc(job, 'D', 'AB   ', 4);
  ps.p$osdwr(job, 'D', packCharacters('CDEFGHIJ'), 1);
  ps.p$osdwc(job, 'D', packCharacters('K'), 1);
  ps.p$osdwf(job, 'D');
  ps.p$osdrw(job, 'D');
  const read = (count) => Object.values(ps.p$osdrc(job, 'D', count));
  expect([read(5), read(80), read(80)]).toEqual([
    ['AB  C', 5, -1],
    ['DEFGHIJ', 7, 0],
    ['K', 1, 0],
  ]);
  ps.p$osdbs(job, 'D');
  expect([read(1), read(1), read(1), read(1)]).toEqual([
    ['K', 1, 0],
    ['', 0, 2],
    ['', 0, 3],
    ['', 0, 3],
  ]);
  expect(ps.p$osdqi(job, '$IN')).toBe(false);
});
