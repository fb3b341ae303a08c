// The last stage: gives instructions their addresses, and makes the relocatable module.
//
// Its blocks are named as CFT named them: the code, under the unit's name; #TB, the frame of a unit with no stack;
// #CL, argument lists and constants; #DA, the static variables; and then the commons.
import type { Entry, ModuleText, ObjectModule, Relocation } from '@coslib/core-cpu';
import { LINE_TABLE_MARK, type LineRow, lineTableWords } from '@coslib/core-cpu/library';
import { textToWord } from '@coslib/word/library';
import { CODE, FRAME, TABLES, type TableWord, type Target, VARIABLES } from '../ir/ir.ts';
import type { DataBlock, Routine } from '../ir/routine.ts';
import type { Generated } from './generate.ts';

export const PRODUCT = 'CFT';
/** The words before an entry: one that leads to the line table, and its name. */
const HEADING_WORDS = 2;
/** A run of equal words is stored as one word and a count if it is at least this long. */
const SHORTEST_REPEAT = 64;

/** Where everything in the code has come to lie, in parcels. */
export interface CodeMap {
  readonly labels: Int32Array;
  readonly pieces: Int32Array;
  readonly length: number;
}

export function mapCode({ code }: Routine, { pieces }: Generated): CodeMap {
  const [labels, starts] = [new Int32Array(code.labelCount), new Int32Array(pieces.length)];
  let at = 0;
  for (const [i, piece] of pieces.entries()) {
    if (piece.kind === 'entry') at = 4 * (Math.ceil(at / 4) + HEADING_WORDS);
    starts[i] = at;
    if (piece.kind === 'label') labels[piece.label] = at;
    else if (piece.kind === 'instruction') at += piece.operand === undefined ? 1 : 2;
  }
  return { labels, pieces: starts, length: at };
}

/** Adds the line table to the routine's tables, and gives the word that leads to it. */
export function addLineTable(routine: Routine, { pieces }: Generated, map: CodeMap): TableWord {
  const rows: LineRow[] = [];
  let last: unknown;
  for (const [i, piece] of pieces.entries()) {
    if (piece.kind !== 'instruction' || piece.line === last) continue;
    rows.push({ file: piece.line.file, line: piece.line.number, parcel: map.pieces[i] });
    last = piece.line;
  }
  const words = lineTableWords(rows, map.length).map((bits) => ({ bits }));
  return { bits: LINE_TABLE_MARK, plus: routine.addTable([{ bits: 0n, plus: { block: CODE, offset: 0 } }, ...words]) };
}

function dataTexts(block: number, { initial }: DataBlock): ModuleText[] {
  const texts: ModuleText[] = [];
  for (const { offset, words } of initial) {
    if (words.length < SHORTEST_REPEAT || words.some((word) => word !== words[0]))
      texts.push({ kind: 'words', block, offset, words });
    else
      texts.push(
        { kind: 'words', block, offset, words: words.subarray(0, 1) },
        { kind: 'repeat', block, offset, stride: 1, copies: words.length - 1 },
      );
  }
  return texts;
}

class Relocator {
  readonly relocations: Relocation[] = [];
  readonly externals: Map<string, number>;
  readonly #routine: Routine;
  readonly #saveWords: number;
  readonly #labels: Int32Array;

  constructor(routine: Routine, { saveWords }: Generated, { labels }: CodeMap) {
    this.#routine = routine;
    this.#saveWords = saveWords;
    this.#labels = labels;
    this.externals = new Map([...new Set(routine.externals)].map((name, index) => [name, index]));
  }

  /** What a field that ends at `lastBit` of a block must hold, so that the loader makes it the target's address. */
  field(block: number, lastBit: number, target: Target): number {
    const relocate = (index: number, parcel: boolean, external: boolean): void => {
      this.relocations.push({ block, lastBit, width: parcel ? 24 : 22, parcel, external, target: index });
    };
    if ('label' in target) {
      relocate(CODE, !target.inWords, false);
      return this.#labels[target.label] >> (target.inWords ? 2 : 0);
    }
    if ('external' in target) {
      if (!this.externals.has(target.external)) this.externals.set(target.external, this.externals.size);
      relocate(this.externals.get(target.external) as number, true, true);
      return target.offset;
    }
    if (target.block !== FRAME || !this.#routine.hasStack) relocate(target.block, false, false);
    return (target.offset + (target.block === FRAME ? this.#saveWords : 0)) & (2 ** 22 - 1);
  }

  word(block: number, offset: number, { bits, plus }: TableWord): bigint {
    return plus ? bits | BigInt(this.field(block, 64 * offset + 63, plus)) : bits;
  }
}

function codeWords({ pieces }: Generated, map: CodeMap, linePointer: TableWord, relocator: Relocator): BigUint64Array {
  const words = new BigUint64Array(Math.ceil(map.length / 4));
  // A word's first parcel is its highest, and so the last of its four in this view.
  const parcels = new Uint16Array(words.buffer);
  for (const [i, piece] of pieces.entries()) {
    const at = map.pieces[i];
    if (piece.kind === 'entry') {
      const first = at / 4 - HEADING_WORDS;
      words.set([relocator.word(CODE, first, linePointer), textToWord(piece.name, ' ')], first);
    } else if (piece.kind === 'instruction') {
      const { parcel, operand } = piece;
      const field = typeof operand === 'object' ? relocator.field(CODE, 16 * at + 31, operand) : (operand ?? 0);
      parcels[at ^ 3] = parcel | (field >> 16);
      if (operand !== undefined) parcels[(at + 1) ^ 3] = field;
    }
  }
  return words;
}

export function makeModule(routine: Routine, generated: Generated, map: CodeMap, linePointer: TableWord): ObjectModule {
  const { name, kind, hasStack, tables, data } = routine;
  const relocator = new Relocator(routine, generated, map);
  const code = codeWords(generated, map, linePointer, relocator);
  const tableWords = BigUint64Array.from(tables, (word, offset) => relocator.word(TABLES, offset, word));
  const entries = generated.pieces.flatMap((piece, i): Entry[] =>
    piece.kind === 'entry'
      ? [{ name: piece.name, block: CODE, value: map.pieces[i], parcel: true, start: kind === 'program' }]
      : [],
  );
  return {
    ...emptyModule(name),
    hadErrors: false,
    blocks: [
      { name, kind: 'mixed', length: code.length },
      { name: '#TB', kind: 'data', length: hasStack ? 0 : generated.saveWords + routine.frameWords },
      { name: '#CL', kind: 'data', length: tables.length },
      ...data.map((block, i) => ({
        name: block.name,
        kind: i === 0 ? ('data' as const) : ('common' as const),
        length: block.length,
      })),
    ],
    entries,
    externals: [...relocator.externals.keys()],
    texts: [
      { kind: 'words', block: CODE, offset: 0, words: code },
      { kind: 'words', block: TABLES, offset: 0, words: tableWords },
      ...data.flatMap((block, i) => dataTexts(VARIABLES + i, block)),
    ],
    relocations: relocator.relocations,
  };
}

/** What stands for a unit with errors. The loader refuses it, so the program cannot run without the unit. */
export function emptyModule(name: string): ObjectModule {
  return {
    name,
    absolute: false,
    hadErrors: true,
    callingSequence: '1.11',
    product: PRODUCT,
    blocks: [{ name, kind: 'mixed', length: 1 }],
    entries: [{ name, block: CODE, value: 0, parcel: true, start: false }],
    externals: [],
    texts: [],
    relocations: [],
  };
}
