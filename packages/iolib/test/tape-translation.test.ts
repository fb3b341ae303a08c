import { access, acptbad, assign, createJob, MemoryStorage, memoryFrontEnd, skipbad } from '@coslib/syslib';
import { describeWithShared, readShared, sha256 } from '@coslib/testing';
import { encodeText, unpackCharacters } from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { TapeReader, TapeWriter } from '../src/foreign.ts';
import * as io from '../src/index.ts';
import { failure } from './errors.ts';
import { stored } from './stored.ts';

/** A job whose unit 1 is assigned these keywords, and holds these bytes if any. */
function tapeJob(keywords, bytes?) {
  const job = createJob();
  if (bytes) job.attach(1, bytes);
  assign(job, 'DN', 'FT01', ...keywords.split(/[=,]/));
  return job;
}

const hex = (bytes) => Buffer.from(bytes).toString('hex');
const readLine = (job, length = 2) => io.readFormatted(job, 1, '(A)', [{ character: length }], { end: true })?.[0];
const writeLines = (job, ...lines) => io.writeFormatted(job, 1, '(A)', lines);

/** A SIMH image of EBCDIC blocks. `/` is a tape mark, and `!` flags a bad block. */
function image(...blocks) {
  const storage = new MemoryStorage();
  const writer = new TapeWriter(storage, 'simh');
  for (const block of blocks) {
    if (block === '/') writer.writeMark();
    else writer.writeBlock(encodeText('cp037', block.replace('!', '')).bytes, block.startsWith('!'));
  }
  writer.flush();
  return storage.bytes();
}

describeWithShared('a VB file from MVS', () => {
  const sample = () => readShared('samples/ibm/mvs_vb_blocked.bin');

  test('reads as text', () => {
    const job = tapeJob('FD=IBM,RF=VB', sample());
    const lines = Array.from({ length: 21 }, () => readLine(job, 80)?.trimEnd());
    expect([lines[0], lines[19], lines[20]]).toEqual([
      'Blessed is the man',
      '  The Thomist, 38 (1974), 27-48.',
      undefined,
    ]);
  });

  test('has the listed records', () => {
    const job = tapeJob('FD=IBM,RF=VB', sample());
    io.copyd(job, 1, 2);
    io.rewind(job, 2);
    const records = Array.from({ length: 20 }, () => job.dataset(2).records.readRecord());
    expect(records.map(({ length }) => length)).toEqual([
      18, 45, 33, 35, 42, 44, 1, 58, 61, 64, 55, 64, 62, 66, 21, 64, 57, 52, 54, 32,
    ]);
    expect(sha256(Buffer.concat(records))).toBe('21791636d91dc918f0fb94cf206267133608cc0a432bbc0ce74209c28f210ee2');
  });

  test('is refused, with the reason, once its descriptors are gone', () => {
    const job = tapeJob('FD=IBM,RF=VB', sample().subarray(8));
    expect(failure(() => readLine(job))).toMatch(/^IO1\d\d FT01: .*EBCDIC text/);
  });
});

describe('items', () => {
  const items = [
    1,
    -2n,
    'A',
    { type: 'short', words: BigUint64Array.of(3n) },
    true,
    { hi: -118.625, lo: 0 },
    { re: 1, im: 0 },
  ];

  test("are packed in IBM's sizes", () => {
    const job = tapeJob('FD=IBM,RF=V');
    io.writeUnformatted(job, 1, items);
    expect(hex(stored(job, 1))).toBe(
      '00270000 00230000 41100000 fffffffe c1 0003 00000001 c276a00000000000 4110000000000000'.replaceAll(' ', ''),
    );
  });

  test("start on CDC's words, after display blanks", () => {
    const job = tapeJob('FD=CDC,RF=CS,DT=SIMH');
    io.writeUnformatted(job, 1, ['AB', 1, -1n, 'C']);
    const { bytes } = new TapeReader(stored(job, 1), 'simh').read();
    const octal = BigInt(`0x${hex(bytes.subarray(0, 30))}`)
      .toString(8)
      .padStart(80, '0');
    expect(octal.match(/.{20}/g)).toEqual([
      '01025555555555555555',
      '17204000000000000000',
      '77777777777777777776',
      '03555555555555555555',
    ]);
  });

  test('are left alone with CV=OFF, and text follows CS', () => {
    const job = tapeJob('FD=IBM,RF=F,RS=10,CV=OFF,CS=AS');
    io.writeUnformatted(job, 1, [1]);
    writeLines(job, 'a');
    expect(hex(stored(job, 1))).toBe(`40018000000000000000${'61'.padEnd(20, '20')}`);
    expect(['EB', 'CP037'].map((set) => readLine(tapeJob(`RF=F,RS=1,CS=${set}`, Uint8Array.of(0x5a)), 1))).toEqual([
      ']',
      '!',
    ]);
  });

  test('that do not fit are logged, and text that does not is refused', () => {
    const job = tapeJob('FD=IBM,RF=FB,RS=4');
    io.writeUnformatted(job, 1, [1e300]);
    expect(job.log.texts()).toEqual([expect.stringContaining('record 1: 1 values')]);
    expect(failure(() => writeLines(job, 'abcde'))).toMatch(/^IO102 WRITE FT01: record 2: .*exactly 4 bytes/);
    expect(failure(() => writeLines(tapeJob('RF=CZ'), 'A{'))).toMatch(/^BAD_CHARACTER .*"{" in column 2/);
    expect(hex(stored(job, 1))).toBe('7fffffff');
  });

  test('go through BUFFER IN and OUT by type, in parts', () => {
    const job = tapeJob('FD=IBM,RF=VBS,MBS=16');
    io.bufferOut(job, 1, -1, Int32Array.of(1, 2));
    io.bufferOut(job, 1, -1, Float64Array.of(0.5, 3));
    io.rewind(job, 1);
    const [integers, reals] = [new Int32Array(2), new Float64Array(3)];
    io.bufferIn(job, 1, -1, integers);
    expect([io.unit(job, 1), ...integers]).toEqual([-2, 1, 2]);
    io.bufferIn(job, 1, -1, reals);
    expect([io.unit(job, 1), io.length(job, 1), ...reals]).toEqual([-1, 2, 0.5, 3, 0]);
    io.bufferIn(job, 1, 1, reals);
    expect(io.unit(job, 1)).toBe(0);
  });
});

describe('records round-trip into a later job, spanned and empty ones too', () => {
  const media = ['DT=SIMH', 'DT=AWS', 'DT=SIMH,LB=SL', 'DT=AWS,LB=AL', 'DF=IC', 'DT=FLAT'];
  const numbers = fc.oneof(fc.int32Array({ maxLength: 3 }), fc.int32Array({ minLength: 500, maxLength: 600 }));

  test.each(['RF=VBS,MBS=100', 'RF=VB', 'RF=V', 'RF=CS', 'RF=CS,F=SI', 'RF=CW', 'RF=IW'])(
    'unformatted, %s',
    (format) => {
      const files = fc.array(fc.array(numbers, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 });
      fc.assert(
        fc.property(files, fc.constantFrom(...media), (all, medium) => {
          const written = medium === 'DT=FLAT' ? all.slice(0, 1) : all;
          const job = tapeJob(`${format},${medium}`);
          for (const records of written) {
            for (const record of records) io.writeUnformatted(job, 1, record);
            io.endfile(job, 1);
          }
          const later = tapeJob(format, stored(job, 1));
          for (const records of [...written, []]) {
            for (const record of records) {
              const back = new Int32Array(record.length + 1);
              io.bufferIn(later, 1, 1, back);
              expect([io.unit(later, 1), back.subarray(0, io.length(later, 1)).join()]).toEqual([-1, record.join()]);
            }
            expect(io.readUnformatted(later, 1, [], { end: true })).toBeUndefined();
          }
          expect(io.ieof(later, 1)).toBe(-1);
        }),
        { numRuns: 15 },
      );
    },
  );

  test.each(['RF=U', 'RF=F,RS=40', 'RF=FB,RS=40,MBS=80', 'RF=VBS,MBS=20', 'RF=CS', 'RF=CZ', 'RF=CW', 'RF=IW'])(
    'formatted, %s',
    (format) => {
      const line = fc.string({ unit: fc.constantFrom(...'AZ09 +/;'), maxLength: 40, size: 'max' });
      fc.assert(
        fc.property(fc.array(line, { minLength: 1 }), fc.constantFrom(...media.slice(0, -1)), (lines, medium) => {
          const job = tapeJob(`${format},${medium}`);
          writeLines(job, ...lines);
          const later = tapeJob(medium.includes('LB') && !/C|W/.test(format) ? 'FD=IBM' : format, stored(job, 1));
          expect([...lines, ''].map(() => readLine(later, 40))).toEqual([
            ...lines.map((text) => text.padEnd(40)),
            undefined,
          ]);
        }),
        { numRuns: 15 },
      );
    },
  );
});

describe('positioning', () => {
  test('agrees with that of a blocked dataset', () => {
    const count = fc.integer({ min: -3, max: 3 });
    const step = fc.oneof(
      fc.constantFrom(['read'], ['read'], ['backspace'], ['rewind'], ['skipd'], ['write'], ['endfile']),
      fc.tuple(fc.constantFrom('skipr', 'skipf'), count),
      fc.tuple(fc.constant('skipr'), fc.constantFrom(70, -70)),
    );
    fc.assert(
      fc.property(
        fc.array(step, { maxLength: 14, size: 'max' }),
        fc.constantFrom('RF=VB,MBS=40,LB=SL', 'RF=IW,DT=AWS'),
        (steps, format) => {
          const traces = [createJob(), tapeJob(format)].map((job) => {
            for (const size of [80, 2, 3]) {
              io.writeFormatted(
                job,
                1,
                '(I2)',
                Int32Array.from({ length: size }, (_, i) => i),
              );
              io.endfile(job, 1);
            }
            io.rewind(job, 1);
            const { backspace, rewind, skipd, endfile, skipr, skipf } = io;
            const act = {
              backspace,
              rewind,
              skipd,
              endfile,
              skipr,
              skipf,
              read: () => readLine(job),
              write: () => writeLines(job, 'XX'),
            };
            return steps.map(([name, argument]) => {
              let result: unknown;
              const code = failure(() => {
                result = act[name](job, 1, argument);
              }).split(' ')[0];
              return [code, result];
            });
          });
          expect(traces[1]).toEqual(traces[0]);
        },
      ),
      { numRuns: 100 },
    );
  });

  test('GETTP and SETTP count blocks, and GETPOS records', () => {
    const job = tapeJob('RF=FB,RS=2', image('a1a2', 'b1b2', '/', 'c1', '/', '/'));
    const pa = new BigUint64Array(12);
    const where = () => [io.gettp(job, 1, 12, pa), pa[8], pa[9]];
    expect([io.settp(job, 1, ' ', 3), ...where(), readLine(job)]).toEqual([0, 0, 2n, 3n, 'c1']);
    expect([io.settp(job, 1, '-', 2), readLine(job), ...where(), io.getpos(job, 1)]).toEqual([0, 'b1', 0, 1n, 2n, 3]);
    const failures = [
      [' ', 9],
      ['-', 2],
      [' ', 1, ' ', 2],
      [' ', 1, ' ', 0, 'OTHER'],
      ['+', 1, ' ', 1],
    ];
    expect([...failures.map((args) => io.settp(job, 1, ...args)), readLine(job)]).toEqual([58, 58, 58, 58, 58, 'b2']);
    io.setpos(job, 1, 1);
    expect([failure(() => io.setpos(job, 1, 99)), readLine(job)]).toEqual([expect.stringMatching(/^SL023/), 'a2']);
    expect(failure(() => io.settp(job, 2, ' ', 1))).toMatch(/^IO058 /);
  });

  test('a block noted while writing is found again', () => {
    const job = tapeJob('RF=VB,LB=SL');
    const pa = new BigUint64Array(10);
    writeLines(job, 'a1', 'a2');
    expect(io.synch(job, 1)).toBe(0);
    writeLines(job, 'b1');
    io.gettp(job, 1, 10, pa, 1);
    writeLines(job, 'c1');
    expect([unpackCharacters(pa, { length: 12 }), pa[9]]).toEqual(['FT01\0\0\0\0FT01', 3n]);
    expect([io.settp(job, 1, ' ', 3, ' ', 0, 'FT01'), readLine(job)]).toEqual([0, 'c1']);
  });

  test('another ASSIGN changes the format from where the tape stands', () => {
    const job = tapeJob('RF=U', image('abc', '/', 'b1b2', '/', '/'));
    io.skipf(job, 1, 1);
    assign(job, 'DN', 'FT01', 'RF', 'FB', 'RS', '2');
    expect([readLine(job), readLine(job)]).toEqual(['b1', 'b2']);
    const before = stored(job, 1);
    expect(failure(() => writeLines(job, 'b3'))).toMatch(/^IO058 .*file 1 is damaged, or in another format/);
    expect(stored(job, 1)).toEqual(before);
  });
});

describe('bad data stops the tape', () => {
  const damaged = () => tapeJob('RF=FB,RS=2', image('a1', '!b1b2', '!c1', 'd1', 'odd', 'e1', '!f1', '/', '/'));

  test('until SKIPBAD passes it', () => {
    const job = damaged();
    readLine(job);
    for (const _ of [1, 2]) expect(failure(() => readLine(job))).toMatch(/^SL003 FT01: record 2 of file 1 /);
    expect([skipbad(job, 1), readLine(job)]).toEqual([{ blocks: 2, termcnd: 0 }, 'd1']);
    expect(failure(() => io.skipr(job, 1, 2))).toMatch(/^IO1\d\d FT01: .* at byte \d+/);
    expect([skipbad(job, 1), readLine(job)]).toEqual([{ blocks: 1, termcnd: 0 }, 'e1']);
    expect(skipbad(job, 1)).toEqual({ blocks: 1, termcnd: 1 });
  });

  test('or ACPTBAD takes it', () => {
    const job = damaged();
    readLine(job);
    const words = new BigUint64Array(1);
    io.bufferIn(job, 1, 1, words);
    expect([io.unit(job, 1), acptbad(job, 1, words), words[0]]).toEqual([
      1,
      { wrdcnt: 1, termcnd: 0, ubcnt: 48 },
      0x82f1n << 48n,
    ]);
  });
});

test('a mounted tape is written back when it is released, and only with its ring in', () => {
  const frontEnd = memoryFrontEnd();
  const mount = (...keywords) => {
    const job = createJob({ frontEnd });
    access(job, 'DN', 'FT01', 'DT', '*TAPE', 'VOL', 'T1', ...keywords);
    return job;
  };
  const first = mount('NEW', 'LB', 'SL', 'FD', 'IBM', 'RF', 'FB', 'RS', '2');
  writeLines(first, 'a1');
  first.end();
  const second = mount('FD', 'IBM', 'RING', 'IN');
  io.skipd(second, 1);
  writeLines(second, 'b1');
  second.end();
  const third = mount('FD', 'IBM');
  expect([readLine(third), readLine(third), readLine(third)]).toEqual(['a1', undefined, 'b1']);
  expect(failure(() => writeLines(third, 'c1'))).toMatch(/^AB007 /);
});

test.each([
  ['FD=VAX', 'IO100 FT01: FD must be IBM or CDC'],
  ['RF=VS', 'IO100 FT01: RF must be'],
  ['FD=CDC,RF=VB', 'IO100 FT01: FD=CDC needs RF=CS'],
  ['FD=CDC', 'IO100'],
  ['RF=FB', 'needs the record size; check RF, RS and MBS'],
  ['RF=VB,MBS=0', 'IO121'],
  ['RF=VB,MBS=40000', 'IO121'],
])('%s is refused', (keywords, message) => {
  expect(failure(() => writeLines(tapeJob(keywords), 'a'))).toContain(message);
});

test.each(['NL', 'SL'])('MOD adds to the last file of a tape with LB=%s, unless it is rewound first', (LB) => {
  const frontEnd = memoryFrontEnd();
  const withTape = (keywords, use) => {
    const job = createJob({ frontEnd });
    access(job, { DN: 'FT01', DT: '*TAPE', VOL: 'V', FD: 'IBM', RF: 'VB', LB, ...keywords });
    const result = use(job);
    job.end();
    return result;
  };
  const firstThree = (job) => [readLine(job), readLine(job), readLine(job)];
  withTape({ NEW: true }, (job) => writeLines(job, 'AA'));
  withTape({ MOD: true }, (job) => writeLines(job, 'BB'));
  expect(withTape({}, firstThree)).toEqual(['AA', 'BB', undefined]);
  const rewound = (job) => {
    job.rewind(job.dataset(1));
    return readLine(job);
  };
  expect(withTape({ MOD: true }, rewound)).toBe('AA');
});
