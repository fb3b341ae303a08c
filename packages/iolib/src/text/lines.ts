// The one place where users' text is decoded and cut into lines.
import { CosError } from '@coslib/word';
import { badArgument, describeValue } from '@coslib/word/library';

/** Text, its lines, or the bytes of a file in UTF-8 or UTF-16. */
export type TextInput = string | readonly string[] | Uint8Array;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second > 0) ? 'utf-16be' : 'utf-8';
}

function decodeBytes(routine: string, shared: Uint8Array): string {
  // TextDecoder refuses views of shared memory.
  const bytes = shared.buffer instanceof ArrayBuffer ? shared : new Uint8Array(shared);
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    const mend = "decode the bytes with the file's code page, as in new TextDecoder('windows-1252'), and pass the text";
    throw new CosError('BAD_ENCODING', `${routine}: line ${line} is not ${encoding.toUpperCase()}; ${mend}`, { cause });
  }
}

export function linesOf(routine: string, input: TextInput): readonly string[] {
  if (Array.isArray(input) && input.every((line) => typeof line === 'string')) return input;
  const isBytes = Object.prototype.toString.call(input) === '[object Uint8Array]';
  if (!isBytes && typeof input !== 'string') {
    throw badArgument(routine, `text must be a string, an array of lines or a Uint8Array, not ${describeValue(input)}`);
  }
  let text = isBytes ? decodeBytes(routine, input as Uint8Array) : (input as string);
  if (text.startsWith('\ufeff')) text = text.slice(1);
  // DOS ended files with control-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  const lines = text.split(text.includes('\r') ? /\r\r?\n|[\r\n]/ : '\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
