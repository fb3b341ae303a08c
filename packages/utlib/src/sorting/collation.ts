// A collating sequence gives each of the 256 characters a weight. Characters of one weight are equal.
import { decodeCharacters } from '@coslib/word';

export type Weights = Uint8Array;

const ALL_CODES = (): Uint8Array => Uint8Array.from({ length: 256 }, (_, code) => code);

/** The listed characters come first, in their order, and the others follow in ASCII's. */
export function weightsOf(listed: Iterable<number>): Weights {
  const weights = new Uint8Array(256);
  for (const [weight, code] of [...new Set([...listed, ...ALL_CODES()])].entries()) weights[code] = weight;
  return weights;
}

/** CDC's 64 characters, in the order of their six-bit codes. */
function displayCode(): Uint8Array {
  return decodeCharacters('display-frames', ALL_CODES().subarray(0, 64)).values;
}

/** Each letter, whatever its case and accent, weighs what the plain capital does. */
function folded(): Weights {
  return ALL_CODES().map((code) => {
    const [letter] = String.fromCharCode(code).normalize('NFD');
    return /[a-z]/i.test(letter) ? letter.toUpperCase().charCodeAt(0) : code;
  });
}

export function standardSequences(): Map<string, Weights> {
  return new Map([
    ['ASCII', ALL_CODES()],
    ['EBCDIC', weightsOf(decodeCharacters('cp037', ALL_CODES()).values)],
    ['DISPLAY', weightsOf(displayCode())],
    ['FOLD', folded()],
  ]);
}
