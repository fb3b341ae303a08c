// What an expression is worth. A label's address is not known until the loader places its block, so a value is a number
// plus so many times the address of each block or external, its bases. Subtracting two labels of one block cancels the
// base and leaves a plain number. What remains at the end must be a number plus at most one base, since that is all
// that the loader can add.
import { Fault, type Field } from './statement.ts';

/** What the loader will place: a block of this module or an external. */
export interface Base {
  readonly name: string;
  readonly external: boolean;
}

/** A plain number, the bits of a real, or an address that counts words or parcels. */
export type Unit = 'value' | 'real' | 'word' | 'parcel';

export interface Value {
  readonly number: bigint;
  readonly unit: Unit;
  /** How many times the address of each base is still to be added. */
  readonly bases: ReadonlyMap<Base, number>;
}

export function plainValue(number: bigint | number, unit: Unit = 'value'): Value {
  return { number: BigInt(number), unit, bases: new Map() };
}

export function addressValue(base: Base, number: number, unit: Unit): Value {
  return { number: BigInt(number), unit, bases: new Map([[base, 1]]) };
}

/** An address in other units. A plain number is taken to be in those units already. */
export function inUnit(value: Value, unit: 'word' | 'parcel'): Value {
  if (value.unit === 'word' && unit === 'parcel') return { ...value, unit, number: value.number * 4n };
  if (value.unit === 'parcel' && unit === 'word') return { ...value, unit, number: value.number >> 2n };
  return value.unit === 'value' ? { ...value, unit } : value;
}

export function negate(value: Value): Value {
  if (value.unit === 'real') return { ...value, number: value.number === 0n ? 0n : value.number ^ (1n << 63n) };
  return { ...value, number: -value.number, bases: new Map([...value.bases].map(([base, times]) => [base, -times])) };
}

export function add(place: Field, left: Value, right: Value): Value {
  const units = [left.unit, right.unit];
  if (units.includes('real')) throw new Fault(place, 'reals cannot be added in an expression');
  const mixed = units.includes('word') && units.includes('parcel');
  const [a, b] = mixed ? [inUnit(left, 'parcel'), inUnit(right, 'parcel')] : [left, right];
  const bases = new Map(a.bases);
  for (const [base, times] of b.bases) {
    const total = (bases.get(base) ?? 0) + times;
    if (total === 0) bases.delete(base);
    else bases.set(base, total);
  }
  // The distance between two addresses is a plain number.
  const cancelled = a.bases.size > 0 && bases.size === 0;
  return { number: a.number + b.number, unit: cancelled ? 'value' : a.unit === 'value' ? b.unit : a.unit, bases };
}

/** The number in a value that the loader has no part in. */
export function absolute(place: Field, value: Value): bigint {
  if (value.unit === 'real') throw new Fault(place, `${place.text} must be a whole number, not a real`);
  if (value.bases.size > 0) throw new Fault(place, `${place.text} must be a plain number, not a relocatable address`);
  return value.number;
}

/** The one base that the loader must add, if any. */
export function baseOf(place: Field, { bases }: Value): Base | undefined {
  const [first, ...others] = bases;
  if (others.length > 0 || (first && first[1] !== 1)) {
    throw new Fault(place, `the loader cannot work out ${place.text}: it can add just one address to a number`);
  }
  return first?.[0];
}
