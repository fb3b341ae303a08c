import { describeWithShared, readSharedTable, testSignatureTable } from '@coslib/testing';
import { evaluateExtent } from '@coslib/word/signature';
import { expect, test } from 'vitest';
import * as scilib from '../src/index.ts';
import { signatures } from '../src/signatures.ts';

// The arguments of the other groups must be valid matrices, and are tested beside those.
const GROUPS = ['fft', 'filter', 'recurrence', 'gather-scatter', 'search', 'sort'];
const ARRAYS = {
  real: Float64Array,
  complex: Float64Array,
  integer: Int32Array,
  integer64: BigInt64Array,
  word: BigUint64Array,
};

testSignatureTable('scilib', signatures, scilib);

test('every exported routine is in the table', () => {
  const declared = new Set(signatures.map(({ run }) => run));
  const others = Object.entries(scilib).filter(([, run]) => !declared.has(run));
  expect(others.map(([name]) => name)).toEqual(['setThreadCount', 'threadCount']);
});

describeWithShared('the calling sequences', () => {
  test('are those of the routine list', () => {
    const listed = readSharedTable('routines/scilib.tsv');
    const declared = new Map(signatures.map(({ name, args }) => [name, args.map((argument) => argument.name).join()]));
    expect(listed.map(({ name }) => `${name} ${declared.get(name)}`)).toEqual(
      listed.map((row) => `${row.name} ${row.arguments.replace(/[[\]]/g, '')}`),
    );
  });
});

/** A linker's arguments for a row: arrays of ones, each of exactly its extent, less one element for `shortened`. */
function argumentsFor({ args }, scalars, shortened) {
  const passed = args.filter(({ direction, extent }) => extent !== undefined || direction !== 'out');
  return passed.map(({ name, type, extent }) => {
    const one = type === 'word' || type === 'integer64' ? 1n : 1;
    if (extent === undefined) return scalars[name] ?? one;
    const count = (extent === '*' ? 64 : evaluateExtent(extent, scalars)) - (name === shortened ? 1 : 0);
    return new ARRAYS[type](type === 'complex' ? 2 * count : count).fill(one);
  });
}

test.each(signatures.filter(({ group }) => GROUPS.includes(group)))('$name takes arrays of just its extents', (row) => {
  for (const inc of [2, -3]) {
    const scalars = { n: 16, m: 5, init: 0, mode: 2, ikeylth: 8, inc, inca: inc, incb: -inc, incc: inc, incx: inc };
    const result = row.run(...argumentsFor(row, scalars));
    const outputs = row.args.filter(({ direction, extent }) => extent === undefined && direction !== 'in');
    if (outputs.length > 1) expect(Object.keys(result)).toEqual(outputs.map(({ name }) => name));
    else expect(typeof result).toBe(outputs.length === 1 || row.result ? 'number' : 'undefined');

    // WHEN needs room only for its matches, and work arrays are never looked at.
    const mayBeShort = ({ name, direction }) =>
      direction === 'work' || (name === 'index' && row.name.startsWith('WHEN'));
    for (const { name } of row.args.filter((array) => array.extent && array.extent !== '*' && !mayBeShort(array))) {
      expect(() => row.run(...argumentsFor(row, scalars, name))).toThrow(`${name} has`);
    }
  }
});
