// A routine as CAL that assembles to the same program, with each line of FORTRAN as a comment above its code.
import { decodeInstruction, type ObjectModule } from '@coslib/core-cpu';
import { textToWord } from '@coslib/word/library';
import { FRAME, type TableWord, type Target } from '../ir/ir.ts';
import type { DataBlock, Routine } from '../ir/routine.ts';
import { printable } from '../source/diagnostics.ts';
import type { Generated } from './generate.ts';

const statement = (result: string, operand: string | number = '', label: string = ''): string =>
  `${label.padEnd(8)} ${result.padEnd(9)} ${operand}`.trimEnd();
const blockLabel = (block: number): string => `%B${block}`;
const plus = (name: string, offset: number): string =>
  offset === 0 ? name : `${name}${offset > 0 ? '+' : ''}${offset}`;

function initialData({ initial, length }: DataBlock): string[] {
  const lines: string[] = [];
  let at = 0;
  for (const { offset, words } of initial.toSorted((a, b) => a.offset - b.offset)) {
    if (offset > at) lines.push(statement('BSS', offset - at));
    if (words.every((word) => word === 0n)) lines.push(statement('BSSZ', words.length));
    else for (const word of words) lines.push(statement('CON', `O'${word.toString(8)}`));
    at = offset + words.length;
  }
  return length > at ? [...lines, statement('BSS', length - at)] : lines;
}

export function calOf(
  routine: Routine,
  { pieces, saveWords }: Generated,
  linePointer: TableWord,
  module: ObjectModule,
): string[] {
  const symbol = (target: Target): string => {
    if ('label' in target) return `${target.inWords ? 'W.' : ''}%L${target.label}`;
    if ('external' in target) return plus(`P.${target.external}`, target.offset);
    const offset = target.offset + (target.block === FRAME ? saveWords : 0);
    return target.block === FRAME && routine.hasStack ? String(offset) : plus(blockLabel(target.block), offset);
  };
  const word = ({ bits, plus: target }: TableWord): string =>
    target
      ? statement('VWD', `40/O'${(bits >> 24n).toString(8)},24/${symbol(target)}`)
      : statement('CON', `O'${bits.toString(8)}`);

  const own = new Set(module.entries.map(({ name }) => name));
  const lines = [
    statement('IDENT', routine.name),
    ...module.entries.map(({ name, start }) => statement(start ? 'START' : 'ENTRY', name)),
    ...module.externals.filter((name) => !own.has(name)).map((name) => statement('EXT', name)),
    statement('BSS', 0, blockLabel(0)),
  ];
  let source: unknown;
  for (const piece of pieces) {
    if (piece.kind === 'label') lines.push(statement('=', '*', `%L${piece.label}`));
    else if (piece.kind === 'entry')
      lines.push(word(linePointer), word({ bits: textToWord(piece.name, ' ') }), statement('=', '*', piece.name));
    else {
      const { parcel, operand, line } = piece;
      if (line !== source)
        lines.push(
          `* ${String(line.number).padStart(6)}  ${printable(line.text.slice(0, 72)).replaceAll('"', "'")}`.trimEnd(),
        );
      source = line;
      const field = typeof operand === 'number' ? operand : 0;
      const bits = BigUint64Array.of((BigInt(parcel | (field >> 16)) << 48n) | (BigInt(field & 0xffff) << 32n));
      const decoded = decodeInstruction(bits, 0, () => (typeof operand === 'object' ? symbol(operand) : undefined));
      lines.push(statement(decoded.result, decoded.operand));
    }
  }
  const contents = [
    [statement('BSS', module.blocks[FRAME].length)],
    routine.tables.map(word),
    ...routine.data.map(initialData),
  ];
  const blocks = module.blocks
    .slice(1)
    .flatMap(({ name, kind }, i) => [
      statement('SECTION', kind.toUpperCase(), name),
      statement('BSS', 0, blockLabel(i + 1)),
      ...contents[i],
      statement('SECTION', '*'),
    ]);
  return [...lines, ...blocks, statement('END')];
}
