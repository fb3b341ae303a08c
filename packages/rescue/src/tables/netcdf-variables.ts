// Columns as netCDF variables: their types, fill values, attributes and dimensions.
import { badArgument } from '@coslib/word/library';
import { characterBits } from '../layout/fields.ts';
import type { Field } from '../layout/types.ts';
import { type Encoding, encodeBlock, extremeOf } from './binary-values.ts';
import type { Attributes } from './netcdf-header.ts';
import type { Heading, StorageOptions } from './types.ts';

/** netCDF's own fill value for reals, which both sizes hold exactly. */
const DEFAULT_FILL: number = 15 * 2 ** 119;

/** The bits of a signed integer that holds every value of an integer field. */
function signedBits({ type, bits, digits }: Field): number {
  const places = digits ? bits / characterBits(type) : type.startsWith('packed') ? bits / 4 - 1 : 0;
  return places > 0 ? Math.ceil(places * Math.log2(10)) + 1 : type.startsWith('uint') ? bits + 1 : bits;
}

function realEncoding({ field, isNullable }: Heading, size: number): Encoding {
  // The layout's own missing value is no use once scaling may have made a true value equal to it.
  const own =
    field.scaling || !field.fills?.length
      ? Number.NaN
      : Number(field.fills.includes(field.missing as number) ? field.missing : field.fills[0]);
  const rounded = size === 4 ? Math.fround(own) : own;
  const fill = Number.isFinite(rounded) && (rounded !== 0 || own === 0) ? rounded : DEFAULT_FILL;
  return { letter: 'f', size, isBigEndian: true, fill: isNullable ? fill : undefined };
}

/** The narrowest of netCDF's usual types that holds a column exactly, with a fill value if it needs one. */
export function netcdfEncoding(column: Heading, { float32, int32 }: StorageOptions, hasLongs: boolean): Encoding {
  const { field, isNullable } = column;
  if (field.kind === 'text' || field.kind === 'logical')
    return { letter: field.kind === 'text' ? 'S' : 'b', size: 1, isBigEndian: true };
  if (field.kind === 'real' || field.scaling)
    return realEncoding(column, float32 || (field.type.startsWith('float32') && !field.scaling) ? 4 : 8);
  const own = field.fills?.[0];
  // Without a missing value of the layout's, the fill must be one that the field cannot hold.
  const bits = signedBits(field) + (isNullable && own === undefined ? 1 : 0);
  const size = bits <= 16 ? 2 : bits <= 32 || int32 ? 4 : 8;
  if (size === 8 && !hasLongs) return realEncoding(column, size);
  const isUnsigned = size === 8 && field.type.startsWith('uint64');
  const fits = own !== undefined && (size === 8 || BigInt.asIntN(8 * size, BigInt(own)) === BigInt(own));
  const fill = isNullable ? (fits ? own : extremeOf(size, isUnsigned)) : undefined;
  return { letter: isUnsigned ? 'u' : 'i', size, isBigEndian: true, fill };
}

/** The layout's attributes for a column, and those that tell a reader how its values are stored. */
export function attributesOf({ field }: Heading, encoding: Encoding): Attributes {
  const absence = { values: new Float64Array(1), absent: Uint8Array.of(1) };
  return {
    ...field.attributes,
    ...(encoding.fill !== undefined && { _FillValue: encodeBlock(field, absence, encoding) }),
    ...(field.kind === 'text' && { _Encoding: 'iso-8859-1' }),
    ...(field.kind === 'logical' && { dtype: 'bool' }),
  };
}

/** Names the dimensions of variables. Those that the layout does not name are shared by all that have their length. */
export class Dimensions {
  /** In order of first use. */
  readonly lengths: Map<string, number> = new Map();
  readonly #taken: Set<string>;

  /** @param rowDimension The user's name for the rows, if there is one. */
  constructor(fields: readonly Field[], rowDimension: string | undefined) {
    this.#taken = new Set(
      fields.flatMap(({ name, repeats }) => [name, ...repeats.flatMap((repeat) => repeat.name ?? [])]),
    );
    if (rowDimension !== undefined) this.#taken.add(rowDimension);
  }

  /** A name like `wanted` that the user has not used. */
  unused(wanted: string): string {
    return this.#taken.has(wanted) ? this.unused(`${wanted}_`) : wanted;
  }

  /** The dimensions of a field in one row, ending with that of a text's characters. */
  of({ repeats, kind, length, name: fieldName }: Field): string[] {
    const names: string[] = [];
    const add = (name: string, count: number): void => {
      const known = this.lengths.get(name) ?? count;
      if (known !== count)
        throw badArgument('convert', `dimension ${name} has length ${known}, but ${count} in field ${fieldName}`);
      if (names.includes(name)) throw badArgument('convert', `field ${fieldName} has the dimension ${name} twice`);
      this.lengths.set(name, count);
      names.push(name);
    };
    for (const { name, count, countedBy = '' } of repeats) {
      const stem = /^[\p{L}\p{N}_]+$/u.test(countedBy) ? `${countedBy}_index` : `n${count}`;
      let own = name ?? this.unused(stem);
      for (let use = 2; !name && (names.includes(own) || (this.lengths.get(own) ?? count) !== count); use++)
        own = this.unused(`${stem}_${use}`);
      add(own, count);
    }
    if (kind === 'text') add(this.unused(`chars${length}`), length);
    return names;
  }
}
