import * as word from '@coslib/word';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cpu, decodeInstruction, formatInstruction, loadExchangePackage, saveExchangePackage } from '../src/index.ts';
import { load } from './machine.ts';

const { parseCray } = word;
const SIGN = 1n << 63n;
const u64 = (value) => BigInt.asUintN(64, value);
const anyWord = fc.oneof(fc.noBias(fc.bigInt(0n, 2n ** 64n - 1n)), fc.constantFrom(0n, 1n, SIGN, 2n ** 64n - 1n));
const anyAddress = fc.oneof(fc.integer({ min: 0, max: 130 }), fc.noBias(fc.integer({ min: 0, max: 2 ** 24 - 1 })));
const ones = (value) => BigInt(value.toString(2).replaceAll('0', '').length);
const left = (high, low, count) => (count > 128n ? 0n : (((high << 64n) | low) << count) >> 64n);
const right = (high, low, count) => ((high << 64n) | low) >> count;

function run(statements) {
  const cpu = load(`${statements} | EX`);
  expect(cpu.run({ budget: 10_000 }).reason).toBe('exit');
  return cpu;
}

const FLOATING = {
  '+F': word.crayAdd,
  '-F': word.craySubtract,
  '*F': word.crayMultiply,
  '*H': word.crayMultiplyHalf,
  '*R': word.crayMultiplyRounded,
  '*I': word.crayIterate,
};
const BINARY = {
  '&': (x, y) => x & y,
  '!': (x, y) => x | y,
  '\\': (x, y) => x ^ y,
  '+': (x, y) => x + y,
  '-': (x, y) => x - y,
  ...FLOATING,
};

// Each formula gets S1, S2, S3, A2 and A3, and gives the result register.
const SCALAR = {
  ...Object.fromEntries(Object.entries(BINARY).map(([sign, unit]) => [`S1 S2${sign}S3`, (_, j, k) => unit(j, k)])),
  'S1 #S3&S2': (_, j, k) => j & ~k,
  'S1 #S2\\S3': (_, j, k) => ~(j ^ k),
  'S1 S2!S1&S3': (i, j, k) => (j & k) | (i & ~k),
  'S1 S2&SB': (_, j) => j & SIGN,
  'S1 -S3': (_, _j, k) => -k,
  'S1 S1<7': (i) => i << 7n,
  'S1 S1>7': (i) => i >> 7n,
  'S1 S1>64': () => 0n,
  'S0 S1<63': (i) => i << 63n,
  'S0 S1>1': (i) => i >> 1n,
  'S1 S1,S2<A3': (i, j, _k, _a, count) => left(i, j, count),
  'S1 S2,S1>A3': (i, j, _k, _a, count) => right(j, i, count),
  'S1 S1,S1<A3': (i, _j, _k, _a, count) => left(i, i, count),
  'S1 S1>A3': (i, _j, _k, _a, count) => i >> count,
  'S1 <5': () => 31n,
  'S1 >2': () => 3n << 62n,
  'S1 -4194304': () => -4194304n,
  'S1 /HS2': (_, j) => word.crayReciprocal(j),
  'S1 A3': (_, _j, _k, _a, a) => a,
  'S1 +A3': (_, _j, _k, _a, a) => BigInt.asIntN(24, a),
  'S1 +FA3': (_, _j, _k, _a, a) => (a >> 23n ? SIGN | (2n ** 24n - a) : a) | (0o40060n << 48n),
  'S1 0.6': () => parseCray(String(0.75 * 2 ** 48)),
  'S1 0.4': () => parseCray('0.5'),
  'S1 4.': () => parseCray('4'),
  'A1 A2+A3': (_, _j, _k, a, b) => a + b,
  'A1 A2-A3': (_, _j, _k, a, b) => a - b,
  'A1 A2*A3': (_, _j, _k, a, b) => a * b,
  'A1 A2-1': (_, _j, _k, a) => a - 1n,
  'A1 -A3': (_, _j, _k, _a, b) => -b,
  'A1 -70': () => -70n,
  "A1 O'52525252": () => 0o52525252n,
  'A1 S2': (_, j) => j,
  'A1 PS2': (_, j) => ones(j),
  'A1 QS2': (_, j) => ones(j) & 1n,
  'A1 ZS2': (_, j) => BigInt(j === 0n ? 64 : 64 - j.toString(2).length),
};

test.each(Object.keys(SCALAR))('%s', (statement) => {
  const cpu = load(statement);
  const { a, s } = cpu.registers;
  cpu.setModes({ floatingPointInterrupt: false });
  fc.assert(
    fc.property(anyWord, anyWord, anyWord, anyAddress, anyAddress, (s1, s2, s3, a2, a3) => {
      s.set([12345n, s1, s2, s3]);
      a.set([12345, 0, a2, a3]);
      cpu.p = 0;
      cpu.step();
      const expected = SCALAR[statement](s1, s2, s3, BigInt(a2), BigInt(a3));
      return statement[0] === 'S' ? s[statement[1]] === u64(expected) : a[1] === Number(BigInt.asUintN(24, expected));
    }),
  );
});

// Each formula gets the element number and the machine before the instruction, and gives that element of V1.
const VECTOR = {
  ...Object.fromEntries(
    Object.entries(BINARY).flatMap(([sign, unit]) => [
      [`V1 V2${sign}V1`, (n, { v1, v2 }) => unit(v2[n], v1[n])],
      [`V1 S2${sign}V2`, (n, { s2, v2 }) => unit(s2, v2[n])],
      [`V1 S0${sign}V2`, (n, { v2 }) => unit(0n, v2[n])],
    ]),
  ),
  'V1 V2!V1&VM': (n, { v1, v2, vm }) => ((vm >> BigInt(63 - n)) & 1n ? v2[n] : v1[n]),
  'V1 S2!V1&VM': (n, { v1, s2, vm }) => ((vm >> BigInt(63 - n)) & 1n ? s2 : v1[n]),
  'V1 V2<A3': (n, { v2, a3 }) => left(v2[n], 0n, a3),
  'V1 V2>A3': (n, { v2, a3 }) => v2[n] >> a3,
  'V1 V1,V1<A3': (n, { v1, a3, vl }) => left(v1[n], n + 1 < vl ? v1[n + 1] : 0n, a3),
  'V1 V1,V1>A3': (n, { v1, a3 }) => right(v1[n - 1] ?? 0n, v1[n], a3),
  'V1 /HV2': (n, { v2 }) => word.crayReciprocal(v2[n]),
  'V1 PV2': (n, { v2 }) => ones(v2[n]),
  'V1 QV2': (n, { v2 }) => ones(v2[n]) & 1n,
};
const anyVector = fc.array(anyWord, { minLength: 64, maxLength: 64 });
const anyLength = fc.integer({ min: 1, max: 64 });
const vectorStates = fc.sample(
  fc.record({ v1: anyVector, v2: anyVector, s2: anyWord, vm: anyWord, a3: anyAddress.map(BigInt), vl: anyLength }),
  25,
);

function stepFrom(cpu, { v1, v2, s2, vm, a3, vl }) {
  const { registers } = cpu;
  registers.v[1].set(v1);
  registers.v[2].set(v2);
  registers.s.set([777n, 0n, s2]);
  registers.a[3] = Number(a3);
  Object.assign(registers, { vm, vl });
  cpu.setModes({ floatingPointInterrupt: false });
  cpu.p = 0;
  cpu.step();
  return registers;
}

test.each(Object.keys(VECTOR))('%s', (statement) => {
  const cpu = load(statement);
  for (const state of vectorStates) {
    const expected = state.v1.map((old, n) => (n < state.vl ? u64(VECTOR[statement](n, state)) : old));
    expect(stepFrom(cpu, state).v[1].join()).toBe(expected.join());
  }
});

test.each([
  ['Z', (x) => x === 0n],
  ['N', (x) => x !== 0n],
  ['P', (x) => x < SIGN],
  ['M', (x) => x >= SIGN],
])('V1,VM V2,%s makes a mask and packs its element numbers', (condition, holds) => {
  const [packing, plain] = [load(`V1,VM V2,${condition}`), load(`VM V2,${condition}`)];
  for (const state of vectorStates) {
    const chosen = state.v2.flatMap((x, n) => (n < state.vl && holds(x) ? BigInt(n) : []));
    const mask = chosen.reduce((bits, n) => bits | (SIGN >> n), 0n);
    expect([stepFrom(packing, state).vm, stepFrom(plain, state).vm]).toEqual([mask, mask]);
    expect([...packing.registers.v[1]]).toEqual([...chosen, ...state.v1.slice(chosen.length)]);
    expect([...plain.registers.v[1]]).toEqual(state.v1);
  }
});

test.each(['Z', 'N', 'P', 'M'])('JA%s and its S twin jump when they should', (condition) => {
  for (const bank of 'AS') {
    const taken = [-5, 0, 5].map(
      (n) => run(`${bank}0 ${n} | A1 1 | J${bank}${condition} L | A1 0 | L: PASS`).registers.a[1],
    );
    expect(taken).toEqual({ Z: [0, 1, 0], N: [1, 0, 1], P: [0, 1, 1], M: [1, 0, 0] }[condition]);
  }
});

describe('memory', () => {
  test('a load into A keeps 24 bits, and a store from it clears the rest', () => {
    const { memory } = run('S1 -2 | 100, S1 | 101, S1 | A2 102 | A1 -2,A2 | -1,A2 A1');
    expect(memory.read(101)).toBe(0xfffffen);
  });

  test('strides may be negative, and gather and scatter follow their indexes', () => {
    const { memory, registers } = run(
      'A1 3 | VL A1 | A0 X+4 | A2 -2 | V1 ,A0,A2 | A0 X | V2 ,A0,V1 | A0 200 | ,A0,V1 V2 | A7 VL | J L | X: CON 3,11,1,13,0 | L: PASS',
    );
    expect([...registers.v[1].subarray(0, 3), registers.a[7]]).toEqual([0n, 1n, 3n, 3]);
    expect([...memory.view(200, 4)]).toEqual([3n, 11n, 0n, 13n]);
  });

  test('block transfers wrap from register 77 to 00', () => {
    const { memory, registers } = run(
      'A1 5 | B77 A1 | A1 6 | B00 A1 | A0 100 | A1 2 | ,A0 B77,A1 | T77,A1 ,A0 | A0 102 | ,A0 T77,A1 | B10,A1 ,A0',
    );
    expect([...memory.view(100, 5)]).toEqual([5n, 6n, 5n, 6n, 0n]);
    expect([registers.t[0], registers.b[9]]).toEqual([6n, 6]);
  });

  test('a program may change its own code', () => {
    expect(run("S1 NEW, | W.L, S1 | BSS 0 | L: A1 1 | EX | NEW: VWD 16/O'022107,16/O'004000,32/0").registers.a[1]).toBe(
      7,
    );
  });
});

describe('stops', () => {
  test.each([
    ['PASS | ERR', { reason: 'error-exit', at: 1 }],
    ["PASS | VWD 16/O'003100", { reason: 'illegal-instruction', at: 1 }],
    ['J 4096', { reason: 'program-range', at: 4096 }],
    ['S1 1024,', { reason: 'operand-range', at: 0, address: 1024 }],
    ['-1, A1', { reason: 'operand-range', at: 0, address: 2 ** 22 - 1 }],
    ['A0 1000 | ,A0,1 V1', { reason: 'operand-range', at: 2, address: 1024 }],
    ['A0 1023 | A1 2 | ,A0 T00,A1', { reason: 'operand-range', at: 3, address: 1024 }],
    ['S1 /HS2', { reason: 'floating-point', at: 0 }],
    ['V1 /HV2', { reason: 'floating-point', at: 0 }],
    ['SM05 1,TS | SM05 1,TS', { reason: 'semaphore', at: 1 }],
    ['L: J L', { reason: 'budget', at: 0 }],
  ])('%s', (statements, stop) => {
    expect(load(statements).run({ budget: 3_000_000 })).toEqual(stop);
  });

  test('with the interrupts off, loads give 0, stores are dropped and the status shows the error', () => {
    const cpu = load('DRI | DFI | S1 -1 | 1024, S1 | A0 1000 | V1 S1!V1 | ,A0,1 V1 | S1 1025, | S2 /HS0 | S3 SR0 | EX');
    cpu.memory.resize(1100);
    const beyond = cpu.memory.view(1024, 76).fill(7n);
    cpu.memory.resize(1024);
    expect(cpu.run().reason).toBe('exit');
    expect([cpu.registers.s[1], cpu.registers.s[3]]).toEqual([0n, 0x80090000ffffffffn]);
    expect([cpu.memory.read(1023), ...new Set(beyond)]).toEqual([2n ** 64n - 1n, 7n]);
  });

  test('the kernel and the table agree on which parcels are instructions, and on their lengths', () => {
    const cpu = load('PASS');
    const { words } = cpu.memory;
    const wrong = [];
    for (let parcel = 0; parcel < 2 ** 16; parcel++) {
      words[0] = BigInt(parcel) << 48n;
      const { legal, parcels, result } = decodeInstruction(words, 0);
      cpu.p = 0;
      const { reason } = cpu.step();
      const length = /^[JR][AS]?[ZNPM]?$/.test(result) || reason === 'semaphore' ? parcels.length : cpu.p;
      if (legal === (reason === 'illegal-instruction') || (legal && length !== parcels.length))
        wrong.push(parcel.toString(8));
    }
    expect(wrong).toEqual([]);
  });
});

test('CPUs on one memory share semaphores and the shared registers', () => {
  const first = run(
    'SM03 1,TS | A1 9 | SB2 A1 | S1 -7 | ST4 S1 | EX | SM03 0 | EX | SM03 1,TS | A2 SB2 | S2 ST4 | S3 SM',
  );
  const second = new Cpu(first.memory);
  second.p = first.p + 2;
  expect(second.run().reason).toBe('semaphore');
  first.run();
  expect(second.run().reason).toBe('exit');
  expect([second.registers.a[2], second.registers.s[2], second.registers.s[3]]).toEqual([9, u64(-7n), SIGN >> 3n]);
  second.free();
  expect(() => second.run()).toThrow('freed');
});

test('a trace shows each instruction, and the clock counts them', () => {
  const cpu = load('R L | EX | L: S1 RT | J B00');
  const lines = [];
  cpu.run({ trace: (instruction) => lines.push(formatInstruction(instruction).trim().replace(/ +/g, ' ')) });
  expect(lines).toEqual(['0a 007000 000003 R 3', '0d 072100 S1 RT', '1a 005000 J B00', '0c 004000 EX']);
  expect([cpu.registers.s[1], cpu.executed]).toEqual([2n, 4]);
});

test('the exchange package has its fields in their places, and restores them', () => {
  const cpu = run('A3 5 | VL A3 | S7 -1 | DBM');
  const words = saveExchangePackage(cpu, 'exit');
  const field = (index, first, last) => Number(word.getField(words[index], first, last - first + 1));
  expect([field(0, 16, 39), field(3, 24, 30), field(3, 31, 39), field(3, 40, 63), field(5, 16, 34)]).toEqual([
    5, 5, 1, 5, 32,
  ]);
  expect([field(1, 37, 37), field(2, 35, 35), field(2, 37, 37), words[15]]).toEqual([0, 1, 1, 2n ** 64n - 1n]);
  const other = load('PASS');
  loadExchangePackage(other, words);
  expect(saveExchangePackage(other, 'exit')).toEqual(words);
});
