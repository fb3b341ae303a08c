import { jobMemory } from '@coslib/syslib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as ut from '../src/index.ts';
import { signatures } from '../src/signatures.ts';
import { ascii, failure, newJob, textOf, words, wordsOf } from './helpers.ts';

const entry = (name) => signatures.find((row) => row.name === name).run;
const word = (text) => wordsOf(ascii(text.padEnd(8, '\0')))[0];

describe('one-word conversions', () => {
  test('give the known words', () => {
    expect([ut.btd(42), ut.btdl(42), ut.btdr(42n), ut.bto(42), ut.btd(0)]).toEqual([
      0x2020202020203432n,
      0x3432000000000000n,
      0x3432n,
      0x2020202020203532n,
      0x2020202020202030n,
    ]);
    expect([ut.btol(42), ut.btor(42), ut.bto(-1), ut.btol(2 ** 24 + 8)]).toEqual([
      word('52'),
      0x3532n,
      word('77777777'),
      word('10'),
    ]);
    expect([ut.btd(-1), ut.btdl(1e8), ut.btdr(-(2n ** 63n)), ut.btd(99_999_999)]).toEqual([
      ...Array(3).fill(word('********')),
      word('99999999'),
    ]);
  });

  test('dtb and otb undo the left-justified forms only', () => {
    fc.assert(fc.property(fc.nat(99_999_999), (n) => ut.dtb(ut.btdl(n)) === n && ut.otb(ut.btol(n)) === n % 2 ** 24));
    for (const text of ['', ' 1', '1 ', '-1', '+1', '1\x002', '1\n'])
      expect(ut.dtb(word(text), { status: true })).toEqual({ result: 0, error: -1 });
    expect(ut.otb(word('17'), { status: true })).toEqual({ result: 15, error: 0 });
    expect(
      [failure(() => ut.dtb(ut.btd(42))), failure(() => ut.otb(word('8')))].map((text) => text.slice(0, 9)),
    ).toEqual(['UT001 dtb', 'UT002 otb']);
  });

  test('rbn and rnb change only the trailing fill', () => {
    expect([ut.rbn(word(' A B    ')), ut.rbn(word(' '.repeat(8))), ut.rnb(word('\0A\0B'))]).toEqual([
      word(' A B'),
      0n,
      word('\0A\0B    '),
    ]);
  });

  test('iceil rounds upward', () => {
    const small = fc.integer({ min: -50, max: 50 });
    fc.assert(fc.property(small, small.filter(Boolean), (j, k) => ut.iceil(j, k) === Math.ceil(j / k)));
    expect([ut.iceil(-7, 2), ut.iceil(2n ** 62n + 1n, 2n)]).toEqual([-3, 2n ** 61n + 1n]);
    expect(failure(() => ut.iceil(1, 0))).toBe('AR003 iceil: k is 0');
  });
});

describe('characters', () => {
  test.each([
    ['AB', 'AB  ', 0],
    ['AB', 'AB\t', 1],
    ['AB', 'ABC', -1],
    ['a', 'B', 1],
    ['9', 'A', -1],
  ])('%j against %j', (a, b, order) => {
    const expected = [order >= 0, order > 0, order <= 0, order < 0, order === 0, order !== 0];
    expect([ut.lge, ut.lgt, ut.lle, ut.llt].map((run) => run(a, b))).toEqual(expected.slice(0, 4));
    expect(['$GE', '$GT', '$LE', '$LT', '$EQ', '$NE'].map((name) => entry(name)(a, b))).toEqual(expected);
  });

  test('index, len, char and ichar', () => {
    expect([ut.index('BANANA', 'NA'), ut.index('AB', 'B '), ut.len('AB  '), ut.char(200), ut.ichar('\xc8')]).toEqual([
      3,
      0,
      4,
      '\xc8',
      200,
    ]);
    expect(
      [() => ut.char(256), () => ut.ichar(''), () => ut.ichar('€'), () => ut.len(5)].map(
        (run) => failure(run).split(' ')[0],
      ),
    ).toEqual(['BAD_ARGUMENT', 'FT003', 'BAD_ARGUMENT', 'BAD_ARGUMENT']);
  });

  test('concatenations are cut or filled, and nest', () => {
    const job = newJob();
    const { address } = ut.hpalloc(job, 4);
    const memory = jobMemory(job).subarray(address, address + 4);
    memory.set(wordsOf(ascii('CRAY X-MP'.padEnd(32, '.'))));
    const at = (byte, length) =>
      (BigInt(8 * length) << 30n) | (BigInt(8 * (byte % 8)) << 24n) | BigInt(address + (byte >> 3));
    entry('$MOVE')(job, entry('$MOVE')(job, at(10, 9), at(5, 4)), at(0, 2));
    entry('$PAD')(job, at(10, 9));
    entry('$CCI')(job, at(20, 6));
    entry('$CCT')(job, at(0, 4));
    entry('$CCI')(job, at(28, 3));
    entry('$CCT')(job, at(7, 2));
    entry('$CCF')(job);
    entry('$CCT')(job, at(28, 3));
    entry('$CCF')(job);
    expect(textOf(memory)).toBe('CRAY X-MP.X-MPCR   .CRAYMP..MP .');
    expect(failure(() => entry('$CCF')(job))).toMatch(/^FT001/);
    expect(failure(() => entry('$CCI')(job, at(0, 0)))).toMatch(/^FT003/);
    expect(failure(() => entry('$CCI')(job, at(2 ** 20, 1)))).toMatch(/^AB054/);
    expect(failure(() => Array.from({ length: 65 }, () => entry('$CCI')(job, at(0, 1))))).toMatch(/^FT002/);
  });
});

describe('SKOL', () => {
  test('sksplice does what Array.splice does', () => {
    const codes = fc.array(fc.nat(9), { maxLength: 6 });
    const property = fc.property(codes, codes, fc.nat(), fc.nat(), (old, added, a, b) => {
      const start = a % (old.length + 1);
      const removed = b % (old.length - start + 1);
      const string = new Int32Array(12);
      string.set(old);
      const length = ut.sksplice(string, old.length, 12, start + 1, removed, Int32Array.from(added), added.length);
      expect([...string.subarray(0, length)]).toEqual(old.toSpliced(start, removed, ...added));
    });
    fc.assert(property);
    expect(failure(() => ut.sksplice(new Int32Array(2), 2, 2, 3, 0, Int32Array.of(1), 1))).toMatch(
      '3 characters do not fit',
    );
  });

  test("codes and their order are those of the program's alphabet", () => {
    const [a, b] = [new Int32Array(3), new Int32Array(3)];
    ut.skencode('ZAP', 3, 'ZPA', 3, a);
    ut.skencode('AZZ', 3, 'ZPA', 3, b);
    expect([[...a], ut.skdecode(a, 3, 'zpa', 3)]).toEqual([[1, 3, 2], 'zap']);
    expect([ut.skcompar(a, 3, b, 3), ut.skcompar(a, 3, a, 2), ut.skcompar(a, 3, a, 3)]).toEqual([-1, 1, 0]);
    expect(failure(() => ut.skencode('ZIP', 3, 'ZPA', 3, a))).toMatch('character 2, "I", is not in the alphabet');
    expect(failure(() => ut.skdecode(a, 3, 'zp', 2))).toMatch('code 2 is 3');
    expect(
      failure(function parse() {
        ut.skerror(newJob(), 'no such case', 12);
      }),
    ).toBe('SKOL_ERROR no such case, in parse at SKOL line 12');
  });
});

test('INSASCI% fills the slots of a message in turn', () => {
  const message = wordsOf(ascii('NO ??????? IN ??'));
  expect(['TAPE1', 'ABC', 'X'].map((name) => entry('INSASCI%')(message, 16, word(name)))).toEqual([4, 15, 0]);
  expect(message).toEqual(words(word('NO TAPE1'), word('   IN AB')));
});
