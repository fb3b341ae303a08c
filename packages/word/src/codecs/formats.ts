// A format's name is its family, its size in bits, and `le` if its bytes are reversed. VAX reals go by their letters.
import { badArgument, describeValue } from '../checks.ts';

type EitherOrder<Name extends string> = Name | `${Name}le`;

/** The name of a floating-point format: Cray, IEEE, IBM hexadecimal, CDC, or VAX F (32 bits), D and G (64). */
export type RealFormat =
  | EitherOrder<'cray64' | 'float32' | 'float64' | `ibm${16 | 24 | 32 | 40 | 48 | 56 | 64}`>
  | 'cray128'
  | 'cdc60'
  | 'cdc120'
  | 'vaxf'
  | 'vaxd'
  | 'vaxg';
/** The name of an integer format, with its bits: two's complement, unsigned, CDC's, or IBM's packed decimal. */
export type IntegerFormat = EitherOrder<`int${number}` | `uint${number}`> | 'cdcint60' | `packed${number}`;
/** The name of a format of logicals, with its bits. */
export type LogicalFormat = 'craylogical64' | 'ibmlogical8' | 'ibmlogical32' | 'cdclogical60';
/** The name of any format of reals, integers or logicals. */
export type NumberFormat = RealFormat | IntegerFormat | LogicalFormat;

/** What the name of a number format means. */
export interface FormatDescription {
  readonly kind: 'real' | 'integer' | 'logical';
  /** The name without its size and byte order, such as `ibm` or `uint`. */
  readonly family: string;
  /** The size of one item. */
  readonly bits: number;
  readonly littleEndian: boolean;
}

type Kind = FormatDescription['kind'];

const NAMES: Record<Kind, string> = {
  real: 'cray64, cray128, ibm16 to ibm64, cdc60, cdc120, float32, float64, vaxf, vaxd, vaxg',
  integer: 'int1 to int64, uint1 to uint64, cdcint60, packed8 to packed128',
  logical: 'craylogical64, ibmlogical8, ibmlogical32, cdclogical60',
};

let described: Map<string, FormatDescription> | undefined;

function kindOf(name: string): Kind | undefined {
  if (/^((cray64|float32|float64|ibm(16|24|32|40|48|56|64))(le)?|cray128|cdc60|cdc120|vax[fdg])$/.test(name))
    return 'real';
  if (/^(craylogical64|ibmlogical8|ibmlogical32|cdclogical60)$/.test(name)) return 'logical';
  if (/^(u?int([1-9]|[1-5]\d|6[0-4])|u?int(16|24|32|40|48|56|64)le|cdcint60)$/.test(name)) return 'integer';
  const packedBits = Number(/^packed([1-9]\d*)$/.exec(name)?.[1]);
  return packedBits % 8 === 0 && packedBits <= 128 ? 'integer' : undefined;
}

/**
 * Looks up the name of a number format.
 *
 * @param name Such as `ibm32le`, `uint12` or `vaxf`.
 * @returns Its `kind` (real, integer or logical), `family`, size in `bits` and whether it is `littleEndian`; or
 *   undefined if there is no such format.
 */
export function describeFormat(name: string): FormatDescription | undefined {
  described ??= new Map();
  const known = described.get(name);
  if (known) return known;
  const kind = typeof name === 'string' ? kindOf(name) : undefined;
  if (!kind) return undefined;
  const [family, bits = name === 'vaxf' ? 32 : 64, order] = name.split(/(\d+)/);
  const description = Object.freeze({ kind, family, bits: Number(bits), littleEndian: order === 'le' });
  described.set(name, description);
  return description;
}

export function requireFormat(routine: string, name: string, kind?: Kind): FormatDescription {
  const format = describeFormat(name);
  if (format && (!kind || format.kind === kind)) return format;
  const names = kind ? NAMES[kind] : Object.values(NAMES).join(', ');
  throw badArgument(routine, `format must be one of ${names}; not ${describeValue(name)}`);
}
