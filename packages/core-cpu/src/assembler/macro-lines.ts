// For the macros that are built in: the lines of CAL that they hand back to the assembler.

/** A statement. A number is marked as decimal, whatever the BASE. */
export const line = (result: string, operand: string | number = '', label = ''): string =>
  `${label.padEnd(8)} ${result.padEnd(9)} ${typeof operand === 'number' ? `D'${operand}` : operand}`;

/** Lines that go in a private data block, out of the way of the code. */
export const inBlock = (name: string, lines: string[]): string[] => [
  line('SECTION', 'DATA', name),
  ...lines,
  line('SECTION', '*'),
];
