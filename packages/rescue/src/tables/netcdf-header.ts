// The header of a netCDF file in the 64-bit offset format (CDF-2) or the 64-bit data format (CDF-5), as Unidata's file
// format specification gives them. All is big-endian and filled out to 4 bytes. It lists the dimensions, the file's
// attributes, and the variables with the place of each one's data. The two differ in the size of counts, and in types.
import { ByteBuilder } from '@coslib/syslib/buffers';
import { badArgument } from '@coslib/word/library';
import type { Encoding } from './binary-values.ts';

/** Text, or one value of its variable's type, as bytes. */
export type Attributes = Readonly<Record<string, string | Uint8Array>>;

export interface Variable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly attributes: Attributes;
  readonly encoding: Encoding;
  /** The bytes of its data, or of one record of it, and where they start. */
  readonly size: number;
  readonly start: number;
}

export interface Header {
  readonly version: 2 | 5;
  readonly records: number;
  /** Length 0 marks the one that counts the records. */
  readonly dimensions: ReadonlyMap<string, number>;
  readonly attributes: Attributes;
  readonly variables: readonly Variable[];
}

const LIST = { dimensions: 10, variables: 11, attributes: 12 };
const TYPES: Record<string, number> = { b1: 1, S1: 2, i2: 3, i4: 4, f4: 5, f8: 6, i8: 10, u8: 11 };
const LONGEST_NAME = 256;

/** The bytes of a header. Their number depends on neither `records` nor any variable's `start`. */
export function encodeHeader({ version, records, dimensions, attributes, variables }: Header): Uint8Array {
  const header = new ByteBuilder();
  const encoder = new TextEncoder();
  const word = (value: number): void => header.append(Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value));
  const long = (value: number): void => {
    word(Math.floor(value / 2 ** 32));
    word(value);
  };
  const count = version === 5 ? long : word;
  const padded = (bytes: Uint8Array, elements: number): void => {
    count(elements);
    header.append(bytes);
    header.append(new Uint8Array(-bytes.length & 3));
  };
  const name = (text: string): void => {
    const bytes = encoder.encode(text);
    if (bytes.length > LONGEST_NAME)
      throw badArgument('convert', `a name in netCDF has at most ${LONGEST_NAME} bytes; ${text} has more`);
    padded(bytes, bytes.length);
  };
  const list = <Entry>(tag: number, entries: readonly Entry[], write: (entry: Entry) => void): void => {
    word(entries.length > 0 ? tag : 0);
    count(entries.length);
    for (const entry of entries) write(entry);
  };
  const attributeList = (all: Attributes, type: number): void =>
    list(LIST.attributes, Object.entries(all), ([key, value]) => {
      const bytes = typeof value === 'string' ? encoder.encode(value) : value;
      name(key);
      word(bytes === value ? type : TYPES.S1);
      padded(bytes, bytes === value ? 1 : bytes.length);
    });

  header.append(Uint8Array.of(...encoder.encode('CDF'), version));
  count(records);
  list(LIST.dimensions, [...dimensions], ([key, length]) => {
    name(key);
    count(length);
  });
  attributeList(attributes, TYPES.S1);
  const numbers = new Map([...dimensions.keys()].map((key, i) => [key, i]));
  list(LIST.variables, variables, (variable) => {
    const type = TYPES[variable.encoding.letter + variable.encoding.size];
    name(variable.name);
    count(variable.dimensions.length);
    for (const key of variable.dimensions) count(numbers.get(key) as number);
    attributeList(variable.attributes, type);
    word(type);
    count(variable.size);
    long(variable.start);
  });
  return header.view();
}
