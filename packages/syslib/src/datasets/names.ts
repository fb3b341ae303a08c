import { CosError } from '@coslib/word';
import { describeValue, wordToText } from '@coslib/word/library';

/** A local name of up to 7 characters, a unit number from 0 to 102, or a Cray word that holds either. */
export type DatasetName = string | number | bigint;

const HIGH_UNITS = ['$IN', '$OUT', '$PUNCH'];

/** Every statement looks its unit up, which is quicker with the same string each time. */
const unitNames: string[] = [];

function unitName(unit: number): string {
  unitNames[unit] ??= HIGH_UNITS[unit - 100] ?? `FT${`${unit}`.padStart(2, '0')}`;
  return unitNames[unit];
}

/**
 * Tests whether text is a valid name for a local dataset.
 *
 * @param name The text, as it stands: lower case and blanks are not valid.
 * @returns True for 1 to 7 capitals, digits, `$`, `%` or `@`, not starting with a digit.
 */
export function isLocalName(name: string): boolean {
  return /^[A-Z$%@][A-Z0-9$%@]{0,6}$/.test(name);
}

/**
 * Puts a dataset's name or unit number into its standard form. Aliases are not followed.
 *
 * @param dn A name in either case, perhaps filled with blanks or nulls; a unit number; or a word that holds either.
 * @returns The name in upper case, without its fill. Unit n is `FTnn`; 100, 101 and 102 are `$IN`, `$OUT` and `$PUNCH`.
 * @throws `SL020` if the name or unit number is not valid.
 */
export function localName(dn: DatasetName): string {
  if (typeof dn === 'bigint') return localName(dn >> 56n === 0n ? Number(dn) : wordToText(dn));
  if (typeof dn === 'number') {
    if (Number.isInteger(dn) && dn >= 0 && dn <= 102) return unitName(dn);
    throw new CosError('SL020', `${dn} is not a unit number: units run from 0 to 102`);
  }
  if (typeof dn === 'string' && isLocalName(dn)) return dn;
  const name = typeof dn === 'string' ? dn.replace(/[ \0]+$/, '').toUpperCase() : '';
  if (isLocalName(name)) return name;
  const rule = 'use up to 7 letters, digits, $, % or @, not starting with a digit';
  throw new CosError('SL020', `${describeValue(dn)} is not a dataset name: ${rule}`);
}
