// Printing. It is synchronous, so that a closed pipe stops a command at once.
import { descriptorSink } from '@coslib/syslib/node';
import { writingTo } from '@coslib/syslib/node/library';

/** Control characters, and those that turn the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function printer(descriptor: number, name: string): (text: string) => void {
  const sink = descriptorSink(descriptor);
  let position = 0;
  return (text: string): void => {
    const bytes = Buffer.from(text);
    writingTo(name, () => sink.write(bytes, position));
    position += bytes.length;
  };
}

export const print: (text: string) => void = printer(1, 'standard output');

const printStandardError = printer(2, 'standard error');

export function printError(text: string): void {
  try {
    printStandardError(text);
  } catch {
    // With nowhere to complain, the exit status must do.
  }
}

/** Gathers what `produce` prints into large writes. */
export async function printMuch(produce: (add: (text: string) => void) => unknown): Promise<void> {
  let pending = '';
  try {
    await produce((text): void => {
      pending += text;
      if (pending.length < 65_536) return;
      print(pending);
      pending = '';
    });
  } finally {
    print(pending);
  }
}

/** Text from a file or a file's name, with nothing that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, '?');
}

/** As `printable`, but tabs stay. */
export function printableLine(line: string): string {
  return line.replace(/[^\t]+/g, printable);
}

/** Prints a line of JSON. What a terminal would act on, and JSON leaves bare, is escaped too. */
export function printJson(value: unknown): void {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  print(`${JSON.stringify(value).replace(UNPRINTABLE, escaped)}\n`);
}

/** Prints an error of the parser of flags, which quotes what it was given. Only a suggestion gets a line of its own. */
export function printUsageError(text: string): void {
  const [, message, suggestion = ''] = /^(.*?)(\n\(Did you mean [\w ,-]+\?\))?\n?$/s.exec(text) ?? [];
  printError(`${printable(message)}${suggestion}\n`);
}

export function warn(message: string, program = 'cos'): void {
  printError(`${program}: ${printable(message)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** What to call an input in a message. */
export function inputName(path: string): string {
  return path === '-' ? 'standard input' : printable(path);
}
