// Text with one byte a character. Codes above 127 are taken as Latin-1, so that no byte is lost.
import { checkText } from '../checks.ts';
import { CosError } from '../error.ts';

const CHARACTERS_PER_CALL = 8192;
const LONGEST_LINE = 160;

/** An ordinary array for each length of line: V8 passes those as arguments far faster than typed arrays. */
const lineCodes: number[][] = [];

/**
 * Turns Latin-1 bytes into a string. `TextDecoder` will not do for this: its Latin-1 is Windows-1252.
 *
 * @param bytes Holds the text.
 * @param start The index of the first byte. Default 0.
 * @param end The index after the last. Default the array's length.
 * @returns A character for each byte, with the byte's value as its code.
 */
export function bytesToText(bytes: Uint8Array, start = 0, end: number = bytes.length): string {
  const length = end - start;
  if (length <= LONGEST_LINE) {
    lineCodes[length] ??= Array.from({ length }, () => 0);
    const codes = lineCodes[length];
    for (let i = 0; i < length; i++) codes[i] = bytes[start + i];
    return String.fromCharCode.apply(undefined, codes);
  }
  let text = '';
  for (let at = start; at < end; at += CHARACTERS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, Math.min(end, at + CHARACTERS_PER_CALL)));
  }
  return text;
}

/**
 * Turns a string into Latin-1 bytes.
 *
 * @param text The text to convert.
 * @param routine The name with which an error's message starts. Leave it out to add the place yourself.
 * @returns A byte for each character.
 * @throws `BAD_CHARACTER` if a character is beyond Latin-1.
 * @throws `BAD_ARGUMENT` if `text` is not a string.
 */
export function textToBytes(text: string, routine?: string): Uint8Array {
  checkText(routine ?? 'textToBytes', 'text', text);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0xff) throw wideCharacter(text, i, routine);
    bytes[i] = code;
  }
  return bytes;
}

function wideCharacter(text: string, index: number, routine: string | undefined): CosError {
  const code = text.codePointAt(index) as number;
  const name = `"${String.fromCodePoint(code)}" (U+${code.toString(16).toUpperCase().padStart(4, '0')})`;
  const cause = `character ${index + 1} of the text, ${name}, does not fit in one byte`;
  return new CosError('BAD_CHARACTER', routine === undefined ? cause : `${routine}: ${cause}`);
}
