// Seeded formats with values to write and text to read, and our answer to each in the oracle's terms.
import { seededRandom } from '@coslib/testing/random';
import { formatRead, formatWrite } from '../../src/index.ts';

/** Each item is I, R, L or A, then its 64 bits in hexadecimal. A case with lines is read; one without is written. */
export interface Case {
  format: string;
  items: string[];
  lines?: string[];
}

const hex = (bytes) => Buffer.from(bytes).reverse().toString('hex').toUpperCase();

function encode(kind, value) {
  if (kind === 'A') return hex(Buffer.from(value.padEnd(8).slice(-8), 'latin1'));
  if (kind === 'R' && Number.isNaN(value)) return '7FF8000000000000';
  return hex((kind === 'R' ? Float64Array.of(value) : BigInt64Array.of(BigInt(value))).buffer);
}

function decode(item) {
  const bytes = Buffer.from(item.slice(1), 'hex').reverse();
  if (item[0] === 'A') return bytes.toString('latin1');
  if (item[0] === 'R') return bytes.readDoubleLE();
  return item[0] === 'I' ? bytes.readBigInt64LE() : bytes[0] === 1;
}

/** The lines written, the items read, or null for an error. */
export function ourAnswer({ format, items, lines }: Case): string[] | null {
  try {
    if (lines === undefined) return formatWrite(format, items.map(decode));
    return formatRead(format, lines, { count: items.length }).map((value, i) => encode(items[i][0], value));
  } catch (error) {
    if (error.name !== 'CosError') throw error;
    return null;
  }
}

export function generateCases(count: number, seed: number): Case[] {
  const random = seededRandom(seed);
  const between = (least, most) => least + Math.floor(random() * (most - least + 1));
  const pick = (...choices) => choices[between(0, choices.length - 1)];
  const maybe = (chance, text) => (random() < chance ? text : '');
  const characters = (alphabet, length) => Array.from({ length }, () => pick(...alphabet)).join('');
  const digits = (least, most) => characters('0123456789', between(least, most));

  const real = () =>
    pick(1, -1) *
    pick(
      () => random() * 10 ** between(-6, 9),
      () => random() * 10 ** between(-6, 9),
      () => random() * 10 ** between(-323, 308),
      () => between(0, 4000) / 2 ** between(0, 8),
      () => Number(`${digits(1, 6)}5e${between(-9, 3)}`),
      () => Number(`9.${'9'.repeat(between(0, 15))}${between(3, 7)}e${pick(between(-4, 8), 98, 99, -100, -101)}`),
      () => pick(0, 1, 0.1, 0.5, 10 ** between(-9, 22), Number.MAX_VALUE, Number.MIN_VALUE, Infinity, Number.NaN),
    )();
  const integer = () => BigInt.asIntN(64, BigInt(pick('', '-') + pick('0', digits(1, 3), digits(1, 9), digits(1, 19))));
  const values = { I: integer, R: real, L: () => random() < 0.5, A: () => characters("ABCxyz 01,'", 8) };

  const spaced = (text) => (random() < 0.15 ? text.replace(/./g, (character) => maybe(0.2, ' ') + character) : text);
  const sign = () => pick('', '', '-', '+');
  const exponent = () => pick('E', 'e', 'D', 'E+', 'E-', 'd-', '+', '-') + between(0, pick(9, 30, 280));
  const realText = () => sign() + pick(digits(1, 6), `${digits(0, 3)}.${digits(1, 18)}`, `${digits(1, 4)}.`);
  const texts = {
    I: () => spaced(sign() + digits(1, pick(4, 20))),
    O: () => spaced(characters('01234567', between(1, 12))),
    Z: () => spaced(characters('0123456789ABCDEFabc', between(1, 10))),
    B: () => spaced(characters('01', between(1, 12))),
    R: () => (random() < 0.02 ? pick('NaN', '-Inf', 'Infinity') : spaced(realText()) + maybe(0.5, exponent())),
    L: () => pick('T', 'F', '.TRUE.', '.false.', 't', 'Fa'),
    A: values.A,
  };

  function writtenField() {
    const name = pick('F', 'F', 'E', 'E', 'D', 'G', 'G', 'ES', 'EN', 'I', 'I', 'O', 'Z', 'B', 'L', 'A');
    if (name === 'L') return { kind: 'L', text: pick(`L${between(1, 5)}`, 'G4.1') };
    if (name === 'A') return { kind: 'A', text: pick('A', `A${between(1, 12)}`, 'G10.3') };
    if ('IOZB'.includes(name)) {
      const width = between(0, 24);
      return { kind: 'I', text: pick(`${name}${width}${maybe(0.4, `.${between(0, width)}`)}`, `${name}${width}`) };
    }
    const places = between(name === 'F' || name.length > 1 ? 0 : 1, pick(4, 9, 20));
    const width = name === 'F' && random() < 0.1 ? 0 : Math.max(1, places + between(0, 12));
    const scale =
      name === 'F' ? between(-3, 4) : between(1 - Math.max(1, Math.min(places, 4)), Math.min(places + 1, 3));
    const tail = 'FD'.includes(name) ? '' : maybe(0.25, `E${between(1, 4)}`);
    return { kind: 'R', text: `${pick(0, 0, scale)}P,${name}${width}.${places}${tail}` };
  }

  function writeCase() {
    const control = () =>
      pick(
        `${between(1, 4)}X`,
        `T${between(1, 30)}`,
        `TR${between(1, 5)}`,
        '/',
        ':',
        'SP',
        'SS',
        'S',
        "'it''s'",
        '3Ha b',
      );
    const fields = Array.from({ length: between(1, 3) }, writtenField);
    const parts = fields.map(({ text }) => maybe(0.3, `${control()},`) + text + maybe(0.15, `,${control()}`));
    const grouped = random() < 0.3 ? between(0, fields.length - 1) : -1;
    const turns = between(1, 3);
    const format = grouped < 0 ? parts : [...parts.slice(0, grouped), `${turns}(${parts.slice(grouped)})`];
    const from = Math.max(0, grouped);
    const items = Array.from({ length: between(1, 2 * fields.length + 1) }, (_, i) => {
      const { kind } = fields[i < from ? i : from + ((i - from) % (fields.length - from))];
      return kind + encode(kind, values[kind]());
    });
    return { format: `(${format})`, items };
  }

  function readCase() {
    const fields = Array.from({ length: between(1, 4) }, () => {
      const name = pick('F', 'F', 'E', 'E', 'D', 'G', 'ES', 'I', 'I', 'O', 'Z', 'B', 'L', 'A');
      const kind = 'IOZB'.includes(name) ? 'I' : 'LA'.includes(name) ? name : 'R';
      const mode = maybe(0.25, pick('BZ,', 'BN,', `${between(-3, 3)}P,`));
      return { name, kind, mode, width: between(1, name === 'A' ? 8 : 26), gap: pick(0, 0, 0, 1, 3) };
    });
    const format = fields.map(({ name, kind, mode, width, gap }) => {
      return `${gap > 0 ? `${gap}X,` : ''}${mode}${name}${width}${kind === 'R' ? `.${between(0, 8)}` : ''}`;
    });
    const fieldText = ({ name, kind, width, gap }) => {
      let text = texts[kind === 'R' ? kind : name]();
      for (let tries = 0; text.length > width && tries < 9; tries++) text = texts[kind === 'R' ? kind : name]();
      if (text.length > width || (kind !== 'L' && random() < 0.05)) text = kind === 'L' ? 'T' : '';
      if (text !== '' && random() < 0.02) text = `${text.slice(0, -1)}?`;
      const trailing = /[EeDd+-]\d+$/.test(text) || text.length === width ? '' : maybe(0.2, ' ');
      return '#'.repeat(gap) + (text + trailing).padStart(width);
    };
    const lines = Array.from({ length: between(1, 2) }, () => fields.map(fieldText).join(''));
    if (random() < 0.3) lines[0] = lines[0].trimEnd();
    const items = lines.flatMap(() => fields.map(({ kind }) => kind + '0'.repeat(16)));
    return { format: `(${format})`, items, lines };
  }

  // gfortran 12 loses its place when a tab follows another move, and under BZ refuses a blank after NaN or Inf.
  const meetsKnownFault = ({ format, lines }: Case) =>
    /(?:X|TR?\d+),(?:\d\()?T|\(T.*(?:X|TR?\d+)\)\)/.test(format) ||
    (format.includes('BZ') && /(?:NaN|Inf|Infinity) /.test(String(lines)));

  return Array.from({ length: count }, (_, i) => {
    for (;;) {
      const one = i % 2 === 0 ? writeCase() : readCase();
      if (!meetsKnownFault(one)) return one;
    }
  });
}
