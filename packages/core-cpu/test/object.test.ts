import { CosError, packCharacters } from '@coslib/word';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble, disassemble, placeModule, readModules, writeModule } from '../src/index.ts';
import { source } from './machine.ts';

const name = (text) => packCharacters(text, { fill: 0 })[0];
const [module] = assemble(
  source(`ENTRY GO | EXT SUB | GO: S1 X-1,A1 | R SUB+3 | A1 ='A' | J GO | VWD 10/X,54/0 | CON X-1 | BSS 5000 | CON SUB
    | C: SECTION COMMON | X: BSS 2 | CON 7`),
).modules;

test('a module reads back as it was written, but for widths that a standard entry implies', () => {
  const [read] = readModules(writeModule(module));
  const loaded = (from) => {
    const memory = new BigUint64Array(6000);
    placeModule(from, [100, 50, 70], [4000], memory);
    return memory;
  };
  expect([read.blocks, read.entries, read.externals, read.texts]).toEqual([
    module.blocks,
    module.entries,
    ['SUB'],
    module.texts,
  ]);
  expect(loaded(read)).toEqual(loaded(module));
  // S1 69,A1 and R 4003; then X in ten bits, X-1 in a whole word, and the external's word address.
  expect([100, 102, 103, 5104, 72].map((at) => loaded(read)[at])).toEqual([
    0xa24000450e000fa3n,
    70n << 54n,
    69n,
    1000n,
    7n,
  ]);
});

test("Cray's dialect numbers blocks from 2 and names the other end of a field", () => {
  const fixed = Object.assign(Array(20).fill(0n), { 0: 20n, 1: 0x0180n << 48n });
  const blocks = [name('SUB'), 8n, name('#TB'), 4n, name('//'), 9n];
  const trailer = [0n, 0n, 0n, 0n, 0n, name('CFT 1.13')];
  const tables = [
    [0xf000024000000306n, ...fixed, ...blocks, name('SUB'), (2n << 1n) | 1n, 4n, ...trailer],
    [0xe000003004000000n, 0xa27fffff00000000n, 5n],
    [0xb000002000000000n, 0x0200000204000001n],
    [0xd000002004000000n, 0x0600000100000000n],
    [0xd000002804000000n, (4n << 38n) | (8n << 32n) | 56n],
    [0x6000003004000007n, (4n << 6n) | 2n, 0xfn << 60n],
  ];
  const [read] = readModules(BigUint64Array.from(tables.flat()));
  expect(read.blocks.map((block) => `${block.name}:${block.kind}`)).toEqual(['SUB:mixed', '#TB:data', ':common']);
  const memory = new BigUint64Array(40);
  placeModule(read, [0, 16, 20], [], memory);
  expect([...memory.subarray(0, 8)]).toEqual([0xa240000f00000014n, 5n, 0n, 5n, 0n, 5n, 0n, 0xfn << 58n]);
});

test('damage is refused with its place, or else the module still stays inside its blocks', () => {
  const words = writeModule(module);
  expect(() => readModules(words.subarray(0, words.length - 1))).toThrow(
    /damaged XRT of module GO at word \d+: it is cut short/,
  );
  fc.assert(
    fc.property(fc.nat(words.length - 1), fc.nat(63), (at, bit) => {
      const damaged = words.slice();
      damaged[at] ^= 1n << BigInt(bit);
      let read = module;
      try {
        [read] = readModules(damaged);
      } catch (error) {
        return error instanceof CosError && error.code === 'BAD_OBJECT' && error.offset % 8 === 0;
      }
      const texts = read.texts.every(
        (text) => text.offset + (text.words?.length ?? 1) <= read.blocks[text.block].length,
      );
      return texts && read.relocations.every(({ block, lastBit }) => lastBit < 64 * read.blocks[block].length);
    }),
    { numRuns: 2000 },
  );
});

test('a disassembly names blocks and externals, and tells code from data', () => {
  const lines = [...disassemble(module)].map((line) => line.trim().replace(/ +/g, ' '));
  expect(lines.slice(4, 8)).toEqual([
    '0a 121177 177777 GO S1 C-1,A1',
    '0c 007000 000003 R SUB+3',
    '1a 020100 000000 A1 =',
    '1c 006000 000000 J GO',
  ]);
  expect(lines).toContain('4 BSSZ 5000');
});
