// Printing. It is synchronous, so that a closed pipe stops a command at once.
import { descriptorSink } from '@coslib/syslib/node';

function printer(descriptor: number): (text: string) => void {
  const sink = descriptorSink(descriptor);
  let position = 0;
  return (text: string): void => {
    const bytes = Buffer.from(text);
    sink.write(bytes, position);
    position += bytes.length;
  };
}

export const print: (text: string) => void = printer(1);

const printStandardError = printer(2);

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
  return text.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '?');
}

export function warn(message: string, program = 'cos'): void {
  printError(`${program}: ${printable(message)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function inputName(path: string): string {
  return path === '-' ? 'standard input' : path;
}
