// Arguments made up from the name and type in a signature table.
import { packCharacters } from '@coslib/word';
import { evaluateExtent } from '@coslib/word/signature';
import { WIDTHS } from './trial-calls.ts';

/** A number with few enough bits to be the same on the Cray. */
export const fraction = (random) => Math.ceil(random() * 1023) / 1024;
const pick = (random, choices) => choices[Math.floor(random() * choices.length)];

/** Values to try for an integer, by its name. The first that make a valid call are used. */
const INTEGERS = [
  [/^(ld.*|nm|nd)$/, [9, 10]],
  [/^(inc.*|n[abc]|i[abc]d)$/, [1, 2, -1, -2, 5]],
  [/^job$/, [0, 1, 2, 10, 11, 111, 11111]],
  [/^(init|mode|matz|low|k|ml|mu|m11)$/, [0, 1, 1, 2]],
  [/^(ix|idef|lm|type)$/, [1, -1]],
  [/^(nbits|picoseconds)$/, [16, 32]],
  [/./, [4, 4, 4, 4, 2, 3, 1, 8, 16]],
];

export const isArray = ({ extent, type }) => extent !== undefined && type !== 'text';

export function scalarFor({ name, type }, random) {
  if (type === 'integer') return pick(random, INTEGERS.find(([pattern]) => pattern.test(name))[1]);
  if (name === 'e21') return pick(random, [0, 1]);
  if (type === 'real')
    return /^(eps|r?lb)/.test(name)
      ? -fraction(random) * (/lb/.test(name) ? 64 : 0)
      : fraction(random) * (/ub/.test(name) ? 64 : 1);
  if (type === 'complex') return { re: fraction(random), im: fraction(random) };
  if (type === 'text') return pick(random, ['COSLIB', '12345678', 'A', '03/01/85', '12:34:56', 'SEC', 'CRAY-XMP']);
  if (type === 'dataset') return 'TRIAL';
  return type === 'logical' ? random() < 0.5 : pick(random, [1n, 2n, 3n, 0x3132333435363730n, 0x3132000000000000n]);
}

/** Matrices lean on their diagonals, and integer arrays count from 1, which suits pivots and indexes. */
export function arrayFor({ name, type, extent }, scalars, random) {
  if (name === 'param') return Float64Array.of(-1, 1, 2, 3, 4);
  const count = extent === '*' ? 64 : evaluateExtent(extent, scalars);
  if (type === 'integer' || type === 'logical')
    return Int32Array.from({ length: count }, (_, i) => (type === 'integer' ? i + 1 : 1 - (i % 2)));
  if (type === 'bytes') return Uint8Array.from({ length: 8 * Math.ceil(count / 8) }, () => 0x30 + 8 * random());
  if (type === 'word' && random() < 0.5)
    return packCharacters(
      pick(random, ['1234', '\x12\x3c', '?A', '\x1c'])
        .repeat(8 * count)
        .slice(0, 8 * count),
    );
  if (type === 'word' || type === 'integer64')
    return (type === 'word' ? BigUint64Array : BigInt64Array).from({ length: count }, () =>
      BigInt(Math.floor(4 * random())),
    );
  const width = WIDTHS[type] ?? 1;
  const diagonal = width * (scalars[/matrix\((\w+)/.exec(extent)?.[1]] + 1);
  return Float64Array.from({ length: width * count }, (_, i) =>
    type === 'double' && i % 2 ? 0 : fraction(random) + (i % diagonal === 0 ? 8 : 0),
  );
}
