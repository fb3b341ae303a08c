import { expect, test } from 'vitest';
import { allocateBytes, freeBytes, withScratch } from '../src/library.ts';

test('a loan outlives the inner calls around it, even one that it was made in', () => {
  withScratch((outer) => {
    const early = outer.array(Float64Array, 9).fill(1);
    const late = withScratch(() => outer.array(Float64Array, 9).fill(2));
    withScratch((inner) => inner.array(Float64Array, 100).fill(3));
    outer.array(Float64Array, 100).fill(4);
    expect([...early, ...late]).toEqual([...new Array(9).fill(1), ...new Array(9).fill(2)]);
  });
});

test('a kept view is used again only for its own type', () => {
  for (const type of [Float64Array, Int32Array]) expect(withScratch((s) => s.array(type, 4))).toBeInstanceOf(type);
});

test('small and large loans come back after an error', () => {
  const borrow = (scratch) => [scratch.bytes(100), scratch.bytes(1e6)];
  const freeAt = () => {
    const address = allocateBytes(1e6);
    freeBytes(address);
    return address;
  };
  const [small] = withScratch(borrow);
  const large = freeAt();
  const fail = (scratch) => {
    borrow(scratch);
    throw new Error('no good');
  };
  expect(() => withScratch(fail)).toThrow('no good');
  expect([withScratch(borrow)[0], freeAt()]).toEqual([small, large]);
});
