// Dataset text has one byte a character. Codes above 127 are taken as Latin-1, so that no byte is lost.
import { CosError } from '@coslib/word';

const CALL_ARGUMENTS = 8192;

export function bytesToText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CALL_ARGUMENTS) {
    const piece = bytes.length <= CALL_ARGUMENTS ? bytes : bytes.subarray(at, at + CALL_ARGUMENTS);
    text += Reflect.apply(String.fromCharCode, undefined, piece);
  }
  return text;
}

export function textToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code > 0xff) {
      const name = `U+${(text.codePointAt(i) ?? code).toString(16).toUpperCase().padStart(4, '0')}`;
      throw new CosError('BAD_CHARACTER', `character ${i + 1} of the text, ${name}, does not fit in one byte`);
    }
    bytes[i] = code;
  }
  return bytes;
}
