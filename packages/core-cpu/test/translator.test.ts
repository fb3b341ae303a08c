// The interpreter is the translator's twin: any program must leave the same state on both.
import { seededRandom } from '@coslib/testing';
import { numberToCray } from '@coslib/word';
import { expect, test } from 'vitest';
import { assemble, CentralMemory, Cpu, placeModule } from '../src/index.ts';
import { translatorOf } from '../src/machine/translator/translator.ts';

const [CODE_WORDS, WORDS] = [48, 256];

/** Any instructions, with jumps that stay in the code and references that mostly stay in the field, the code included. */
function randomMemory(random) {
  const below = (count) => Math.floor(random() * count);
  const parcels = [];
  while (parcels.length < 4 * CODE_WORDS) {
    const opcode = below(12) === 0 ? 0o5 + below(11) : below(3) === 0 ? below(128) : 0o20 + below(0o120);
    const isJump = opcode >= 0o6 && opcode <= 0o17 && below(8) > 0;
    const isReference = opcode >= 0o100 && opcode < 0o140;
    if (isJump) parcels.push(opcode << 9, below(4 * CODE_WORDS));
    else if (isReference)
      parcels.push(
        ((opcode & (below(2) ? 0o170 : 0o177)) << 9) | (below(8) << 6),
        below(6) ? CODE_WORDS + below(220) : below(CODE_WORDS),
      );
    else parcels.push((opcode << 9) | below(512));
  }
  return BigUint64Array.from({ length: WORDS }, (_, word) => {
    if (word < CODE_WORDS)
      return parcels.slice(4 * word, 4 * word + 4).reduce((bits, parcel) => (bits << 16n) | BigInt(parcel), 0n);
    return below(2) ? BigInt(below(100)) : numberToCray((random() - 0.5) * 10 ** below(9));
  });
}

function twins(words, threshold) {
  const cpus = [0, 1].map(() => {
    const memory = new CentralMemory(words.length);
    memory.words.set(words);
    translatorOf(memory, threshold);
    return new Cpu(memory);
  });
  const hex = ({ buffer, byteOffset, byteLength }) => Buffer.from(buffer, byteOffset, byteLength).toString('hex');
  const stateOf = (cpu, stop) => ({
    stop,
    p: cpu.p,
    executed: cpu.executed,
    modes: cpu.modes,
    registers: hex(cpu.registers.bytes),
    memory: hex(cpu.memory.words),
  });
  return {
    cpus,
    run(budget) {
      const [translated, interpreted] = cpus.map((cpu, i) => stateOf(cpu, cpu.run({ budget, translate: i === 0 })));
      expect(translated).toEqual(interpreted);
      return translated.stop;
    },
    /** Gives the number of regions that were translated. */
    finish() {
      const { translations } = translatorOf(cpus[0].memory);
      for (const cpu of cpus) {
        cpu.free();
        cpu.memory.free();
      }
      return translations;
    },
  };
}

test('random programs stop at the same places, with the same registers and memory', () => {
  const random = seededRandom(Number(process.env.COSLIB_TEST_SEED ?? 1985));
  const reasons = new Set();
  let translations = 0;
  for (let program = 0; program < 400; program++) {
    const words = randomMemory(random);
    const pair = twins(words, 1);
    for (const cpu of pair.cpus) cpu.registers.s.set(words.subarray(CODE_WORDS, CODE_WORDS + 8));
    for (let turn = 0; turn < 25; turn++) {
      const { reason } = pair.run(1 + Math.floor(random() * 200));
      reasons.add(reason);
      const p = Math.floor(random() * 4 * CODE_WORDS);
      if (reason !== 'operand-range' && reason !== 'floating-point') for (const cpu of pair.cpus) cpu.p = p;
    }
    translations += pair.finish();
  }
  expect(translations).toBeGreaterThan(1000);
  expect([...reasons]).toEqual(
    expect.arrayContaining(['budget', 'exit', 'error-exit', 'operand-range', 'floating-point', 'program-range']),
  );
});

function assembled(lines) {
  const [module] = assemble(
    [
      ' IDENT T',
      ...lines.split(/\s*\|\s*/).map((line) => (line.includes(':') ? line.replace(':', '') : ` ${line}`)),
      ' END',
    ].join('\n'),
  ).modules;
  const words = new BigUint64Array(WORDS);
  placeModule(
    module,
    module.blocks.map((_, block) => 128 * block),
    [],
    words,
  );
  return words;
}

test('a hot loop that rewrites its next instruction sees each new one', () => {
  // The last parcel of the word at SET is the constant that S2 gets.
  const pair = twins(
    assembled(
      "S3 1 | A2 W.SET | TOP: S1 SET, | S1 S1+S3 | ,A2 S1 | SET: VWD 16/O'1000,16/O'1000,32/O'10040000000 | S4 S4+S2 | S5 S2 | S6 60000 | S0 S5-S6 | JSN TOP | EX",
    ),
  );
  expect(pair.run(10 ** 6).reason).toBe('exit');
  expect(pair.cpus[0].registers.s[4]).toBe((60_000n * 60_001n) / 2n);
  expect(pair.finish()).toBeGreaterThan(0);
});

test('hot code that its caller replaces, or cuts off with the field, is not run again', () => {
  const pair = twins(assembled('TOP: S1 200, | S2 1 | S3 S3+S2 | J TOP'));
  pair.run(10 ** 6);
  for (const cpu of pair.cpus) cpu.memory.words.set(assembled('TOP: S1 200, | S2 0 | S3 S3+S2 | J TOP'));
  pair.run(10 ** 6);
  expect(pair.cpus[0].registers.s[3]).toBe(250_000n);
  for (const cpu of pair.cpus) cpu.memory.resize(100);
  expect(pair.run(100).reason).toBe('operand-range');
  expect(pair.finish()).toBe(2);
});
