import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  biconv,
  biconz,
  chconv,
  findch,
  igtbyt,
  komstr,
  movbit,
  mvc,
  pack,
  putbyt,
  strmov,
  tr,
  trr1,
  unpack,
} from '../src/index.ts';
import { ascii, bitsOf, bytesOf, failure, textOf, words, wordsOf } from './helpers.ts';

const forms = { bytes: (bytes) => bytes.slice(), words: wordsOf };
const filled = (length) => fc.uint8Array({ minLength: length, maxLength: length });

/** Moves one bit at a time: from a copy, or like MVC from the array as it is being changed. */
function twin(source, from, count, dest, to, isLive) {
  const bits = isLive ? source : [...source];
  for (let i = 0; i < count; i++) dest[to + i] = bits[from + i];
  return dest;
}

const moves = [
  ['strmov', 8, false, strmov],
  ['movbit', 1, false, movbit],
  ['mvc', 8, true, (source, from, count, dest, to) => mvc(source, from, dest, to, count)],
];

describe.each(moves)('%s matches a bit-by-bit twin', (_, unit, isLive, move) => {
  const size = (8 * 48) / unit;
  const span = fc
    .tuple(fc.nat(size - 1), fc.nat(size - 1), fc.nat(size))
    .map(([from, to, count]) => [from, to, Math.min(count, size - from, size - to)]);
  const form = fc.constantFrom(...Object.values(forms));

  test('between arrays of either form', () => {
    const property = fc.property(filled(48), filled(48), span, form, form, (a, b, [from, to, count], first, second) => {
      const [source, dest] = [first(a), second(b)];
      move(source, from + 1, count, dest, to + 1);
      expect(bitsOf(dest).join('')).toBe(twin(bitsOf(a), unit * from, unit * count, bitsOf(b), unit * to).join(''));
      expect(bytesOf(source)).toEqual(a);
    });
    fc.assert(property, { numRuns: 400 });
  });

  test('within one array, and between two views of it', () => {
    const property = fc.property(filled(48), span, form, fc.boolean(), (a, [from, to, count], make, isView) => {
      const [array, bits] = [make(a), bitsOf(a)];
      move(array, from + 1, count, isView ? array.subarray(0) : array, to + 1);
      expect(bitsOf(array).join('')).toBe(twin(bits, unit * from, unit * count, bits, unit * to, isLive).join(''));
    });
    fc.assert(property, { numRuns: 400 });
  });

  test.each(Object.entries(forms))('for every pair of alignments within a word, overlapping, in %s', (_, make) => {
    const start = Uint8Array.from({ length: 40 }, (_, i) => 167 * i + 91);
    const startBits = bitsOf(start);
    const positions = Array.from({ length: unit === 1 ? 65 : 17 }, (_, i) => i);
    const wrong = [];
    for (const from of positions) {
      for (const to of positions) {
        for (const count of unit === 1 ? [1 + ((from + to) % 9), 131] : [1, 3, 7, 8, 9, 16, 23]) {
          const [array, bits] = [make(start), [...startBits]];
          move(array, from + 1, count, array, to + 1);
          twin(bits, unit * from, unit * count, bits, unit * to, isLive);
          const bytes = bytesOf(array);
          if (bits.some((bit, i) => bit !== ((bytes[i >> 3] >> (7 - (i & 7))) & 1))) wrong.push([from, to, count]);
        }
      }
    }
    expect(wrong).toEqual([]);
  });

  test('and moves nothing for a count below 1, or when a field is out of range', () => {
    const dest = ascii('ABCDEFGH');
    move(ascii('12345678'), 1, 0, dest, 1);
    move(ascii('12345678'), 1, -3, dest, 1);
    expect(failure(() => move(ascii('12345678'), 1, 64 / unit, dest, 2))).toMatch(/dest has 8 elements.*at least 9/);
    expect(failure(() => move(ascii('12345678'), 0, 1, dest, 1))).toMatch(/from(byte|bit) must be/);
    expect(failure(() => move('12345678', 1, 1, dest, 1))).toMatch('source must be a Uint8Array or a BigUint64Array');
    expect(textOf(dest)).toBe('ABCDEFGH');
  });
});

describe.each(Object.entries(forms))('fields in %s', (_, make) => {
  const field = (text) => make(ascii(text.padEnd(8 * Math.ceil(text.length / 8), '.')));

  test('mvc one place to the right repeats the first byte', () => {
    const line = field('*-------');
    mvc(line, 1, line, 2, 6);
    expect(textOf(line)).toBe('*******-');
  });

  test('putbyt and igtbyt count on across words', () => {
    const line = field('ABCDEFGHIJ');
    expect([putbyt(line, 9, 0x17a), putbyt(line, 1, -135n), putbyt(line, 0, 65), putbyt(line, 0, 65n)]).toEqual([
      0x17a,
      -135n,
      -1,
      -1n,
    ]);
    expect(textOf(line)).toBe('yBCDEFGHzJ......');
    expect([igtbyt(line, 10), igtbyt(line, 0)]).toEqual([0x4a, -1]);
    expect(failure(() => igtbyt(line, 17))).toMatch('igtbyt: string has');
  });

  test('komstr and findch agree with Buffer, across the pieces of a long field', () => {
    const text = fc.string({ unit: fc.constantFrom('a', '\xff'), minLength: 16, maxLength: 16 });
    const property = fc.property(
      text,
      text,
      fc.nat(7),
      fc.integer({ min: 1, max: 8 }),
      fc.constantFrom(0, 4090),
      (a, b, at, count, lead) => {
        const [left, right] = [a, b].map((tail) => 'x'.repeat(lead) + tail);
        const order = Buffer.compare(ascii(left.slice(0, lead + count)), ascii(right.slice(0, lead + count)));
        expect(komstr(field(left), 1, lead + count, field(right), 1)).toBe(order);
        const found = Buffer.from(ascii(left.slice(0, -1))).indexOf(ascii(b.slice(0, count)), at);
        expect(findch(field(b), count, field(left), at + 1, lead + 15 - at)).toBe(found + 1);
      },
    );
    fc.assert(property);
    expect(komstr(field('..AB'), 3, 2, field('AC'), 1)).toBe(-1);
    expect(failure(() => findch(field('A'), 257, field('A'), 1, 1))).toMatch('from 1 to 256');
  });

  test('chconv takes blanks as zeros and a minus sign anywhere', () => {
    const read = (text) => chconv(field(`xy${text}`), 3, text.length);
    expect(['  42', '1 2 ', '-17', '17-', '-9223372036854775808', ''].map(read)).toEqual([
      42n,
      1020n,
      -17n,
      -17n,
      -(2n ** 63n),
      0n,
    ]);
    expect(failure(() => read('1+2'))).toBe('UT026 chconv: byte 4 is "+", not a digit, blank or -');
    expect(failure(() => read('9223372036854775808'))).toMatch('does not fit');
  });

  test.each([
    [42, 5, '   42', '00042'],
    [-42, 5, '  -42', '-0042'],
    [-42, 3, '-42', '-42'],
    [-42, 2, '**', '**'],
    [0, 1, '0', '0'],
    [2n ** 63n - 1n, 19, '9223372036854775807', '9223372036854775807'],
  ])('biconv and biconz write %s in %s', (value, width, ...expected) => {
    for (const [i, write] of [biconv, biconz].entries()) {
      const line = field('.'.repeat(32));
      write(value, line, 7, width);
      expect(textOf(line)).toBe(`......${expected[i]}`.padEnd(32, '.'));
    }
  });

  test('tr and trr1 translate by a table', () => {
    const table = make(Uint8Array.from({ length: 256 }, (_, code) => code ^ 0x20));
    const [line, spread] = [field('abcdefghij'), words(0x61, 0xff42, 0x63)];
    tr(line, 7, 3, table);
    trr1(spread, 2, table);
    expect([textOf(line), spread]).toEqual(['abcdefGHIj......', words(0x41, 0x62, 0x63)]);
    expect(failure(() => tr(line, 0, 3, table))).toMatch(/^UT049 tr: start/);
  });
});

describe('pack and unpack', () => {
  test.each([1, 2, 4, 8, 16, 32])('agree with bigint arithmetic for %i bits, in place too', (nbits) => {
    const count = 128 / nbits;
    const property = fc.property(fc.bigUint64Array({ minLength: count, maxLength: count }), (items) => {
      const low = items.map((item) => BigInt.asUintN(nbits, item));
      const joined = low.reduce((bits, item) => (bits << BigInt(nbits)) | item, 0n);
      pack(items, nbits, items, count);
      expect(items.subarray(0, 2)).toEqual(words(joined >> 64n, joined));
      unpack(items, nbits, items, count);
      expect(items).toEqual(low);
    });
    fc.assert(property, { numRuns: 20 });
  });

  test('refuse what COS refused, by its numbers', () => {
    const array = new BigUint64Array(64);
    const codes = [
      [pack, 3, 64],
      [unpack, 64, 1],
      [pack, 8, 7],
      [unpack, 8, 9],
    ].map(([run, nbits, count]) => failure(() => run(array, nbits, array, count)).slice(0, 5));
    expect(codes).toEqual(['SL051', 'SL052', 'SL053', 'SL054']);
  });
});
