// Users' text, decoded and cut into lines.
import { CosError } from '@coslib/word';
import { badArgument, describeValue, utf16EncodingOf } from '@coslib/word/library';
import type { RecordSource } from './records.ts';

/** Text, its lines, or the bytes of a file in UTF-8 or UTF-16. */
export type TextInput = string | readonly string[] | Uint8Array;

function decodeBytes(routine: string, shared: Uint8Array): string {
  // TextDecoder refuses views of shared memory.
  const bytes = shared.buffer instanceof ArrayBuffer ? shared : new Uint8Array(shared);
  const encoding = utf16EncodingOf(bytes) ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    const lenient = new TextDecoder(encoding).decode(bytes);
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split(/\r\n?|\n/).length;
    const mend = "decode the bytes with the file's code page, as in new TextDecoder('windows-1252'), and pass the text";
    throw new CosError('BAD_ENCODING', `${routine}: line ${line} is not ${encoding.toUpperCase()}; ${mend}`, { cause });
  }
}

/** The text with line feeds between its lines, and nothing that editors add before or after. */
function plainText(routine: string, input: unknown): string {
  const isBytes = Object.prototype.toString.call(input) === '[object Uint8Array]';
  if (!isBytes && typeof input !== 'string') {
    throw badArgument(routine, `text must be a string, an array of lines or a Uint8Array, not ${describeValue(input)}`);
  }
  let text = isBytes ? decodeBytes(routine, input as Uint8Array) : (input as string);
  if (text.startsWith('\ufeff')) text = text.slice(1);
  // DOS ended files with control-Z.
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  return text.includes('\r') ? text.replace(/\r\r?\n|\r/g, '\n') : text;
}

/** Hands out lines as they are wanted, so that they never all take up memory at once. */
export class LineSource implements RecordSource {
  readonly label: string;
  record = 0;
  /** In characters, with one for the end of each line. */
  size: number;
  /** How much of `size` the lines so far make up. */
  position = 0;
  private readonly lines: readonly string[] | undefined;
  private readonly text: string = '';

  constructor(routine: string, input: TextInput) {
    this.label = routine;
    if (Array.isArray(input) && input.every((line) => typeof line === 'string')) {
      this.lines = input;
      this.size = input.reduce((sum, line) => sum + line.length + 1, 0);
    } else {
      this.text = plainText(routine, input);
      this.size = this.text.length;
    }
  }

  /** Leaves out blank lines at the end of a text, the first line apart. An array of lines is taken as meant. */
  dropLastBlankLines(): void {
    if (this.lines === undefined) this.size = Math.min(this.size, Math.max(1, this.text.trimEnd().length));
  }

  next(): string | undefined {
    const { text, position } = this;
    if (position >= this.size) return undefined;
    const end = text.indexOf('\n', position);
    const line = this.lines?.[this.record] ?? text.slice(position, end < 0 ? text.length : end);
    this.record++;
    this.position += line.length + 1;
    return line;
  }
}
