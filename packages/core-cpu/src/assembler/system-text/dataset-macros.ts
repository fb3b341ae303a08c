// The macros for local datasets. A program names a dataset by a two-word table, the ODN, and OPEN puts in it a pointer to
// a larger one, the DSP. To move a record, the program writes what it wants in word 7 of the DSP and asks the system
// (F$BIO), which answers in words 5 and 7. These macros write and read those words in line, so a program that uses
// them for words needs no library. They use A0 to A5, S0 to S3 and S6, and leave B00 alone.
import { type Context, expand, type Operation } from '../context.ts';
import { inBlock, line } from '../macro-lines.ts';
import { choice, Fault, type Field } from '../statement.ts';
import { isRegister } from '../symbols.ts';
import { argumentsOf, load, request } from './arguments.ts';
import { plainRequest } from './job-macros.ts';

const DATASET_NAME = /^[A-Z$%@][A-Z\d$%@]{0,6}$/i;
const DSP_WORDS = 24;
/** The functions of F$BIO. */
const BIO = { readPart: 0, read: 0o10, writePart: 0o40, write: 0o50, endFile: 0o52, endData: 0o56, rewind: 0o156 };

const fieldOf = (text: string, { column }: Field): Field => ({ text, bare: text, column });
const here = (label: string): string => line('=', '*', label);

/** A dataset name that the module never defines gets an ODN at END, pointing to the DSP `name@` if there is one. */
function supplyOdn({ module }: Context, name: Field): void {
  if (!DATASET_NAME.test(name.text) || isRegister(name.text)) return;
  module.ifUndefined(name, () => {
    const dsp = `${name.text}@`;
    module.enterSection(name, '#OD', 'data');
    module.mark(name, 'word');
    module.emitData(fieldOf(`'${name.text.toUpperCase()}'L`, name));
    module.emitField(fieldOf(module.symbols.has(dsp) ? dsp : '0', name), 64);
    module.leaveSection();
  });
}

const onOdn =
  (name: string, form: string): Operation =>
  (context, statement): void => {
    supplyOdn(context, argumentsOf(statement, form)[0]);
    plainRequest(name, form)(context, statement);
  };

/** S1 is the ODN's address, with bit 0 set for input and bit 1 for output. */
const open: Operation = (context, statement): void => {
  const [name, direction, tapeLabels, unblocked] = argumentsOf(statement, 'DN,[I|O|IO],[LDT],[U]');
  if (tapeLabels) throw new Fault(tapeLabels, 'give the labels of a tape on its ACCESS statement, not in a table');
  const inRegister = direction !== undefined && isRegister(direction.text);
  const bits = direction && !inRegister ? choice(direction, { I: 2, O: 1, IO: 3 }) : 3;
  supplyOdn(context, name);
  context.module.mark(statement.label, 'parcel');
  expand(context, statement, [
    ...load(context, { S1: name, S2: inRegister ? direction : undefined }),
    ...(inRegister ? [] : [line('S2', bits), line('S2', "S2<D'62")]),
    ...(unblocked
      ? [
          line('A5', 'S1'),
          line('S3', 1),
          line('S3', "S3<D'58"),
          line('S6', '1,A5'),
          line('S6', 'S6!S3'),
          line('1,A5', 'S6'),
        ]
      : []),
    line('S1', 'S1!S2'),
    ...request('OPN'),
  ]);
};

/** A DSP of the program's own, over a buffer of so many blocks. Without a label it is called `name@`. */
const dsp: Operation = (context, statement): void => {
  const [name, first, blocks] = argumentsOf(statement, 'DN,FIRST,BLOCKS');
  if (!DATASET_NAME.test(name.text)) throw new Fault(name, `${name.text} is not a dataset name`);
  const pointer = (address: string): string => line('VWD', `D'40/0,D'24/${address}`);
  expand(context, statement, [
    line('DATA', `'${name.text.toUpperCase()}'L`, statement.label.text || `${name.text}@`),
    ...[first.text, first.text, first.text, `${first.text}+(${blocks.text})*D'512`].map(pointer),
    line('BSSZ', DSP_WORDS - 5),
  ]);
};

/**
 * Turns A1 into the address of the DSP. A register gave that, or a negative offset from the system's DSPs. A symbol is
 * the address of an open DSP, which has bits 14 and 15 of word 1 set, or of an ODN, which is opened if need be.
 */
function findDsp(context: Context, dataset: Field): string[] {
  const [opened, found] = [context.module.newLabel(), context.module.newLabel()];
  supplyOdn(context, dataset);
  const fromTable = [
    ...[line('S0', '1,A1'), line('S0', "S0<D'14"), line('S0', "S0>D'62"), line('JSN', found)],
    ...[line('A0', '1,A1'), line('JAN', opened), line('S1', 'A1'), ...request('OPN')],
    line('A1', '1,A1', opened),
  ];
  return [
    ...(isRegister(dataset.text) ? [] : fromTable),
    ...[line('A0', 'A1'), line('JAP', found), line('A5', "O'102,"), line('A1', 'A5-A1'), here(found)],
  ];
}

/** Word 7 has the function in bits 2-9, unused bits (S6) in 10-15, the count (A3) in 16-39 and the address (A2) after. */
function transfer(code: number, parts: { words?: boolean; unusedBits?: boolean } = {}): string[] {
  const merge = (source: string, shift: number): string[] => [
    line('S2', source),
    line('S2', `S2<D'${shift}`),
    line('S1', 'S1!S2'),
  ];
  return [
    line('S1', code),
    line('S1', "S1<D'54"),
    ...(parts.unusedBits ? merge('S6', 48) : []),
    ...(parts.words ? [...merge('A3', 24), ...merge('A2', 0)] : []),
    line('7,A1', 'S1'),
    line('S1', 'A1'),
    ...request('BIO'),
  ];
}

/**
 * Afterwards A4 is one beyond the last word read, S6 is the count of unused bits and S1 is 0. S0 is negative at the end
 * of a record, positive if the count ran out first, and zero at the end of a file or of the data.
 */
const read =
  (passesRecord: boolean): Operation =>
  (context, statement): void => {
    const [A1, A2, A3] = argumentsOf(statement, 'DN,ADDRESS,COUNT');
    const [marked, done] = [context.module.newLabel(), context.module.newLabel()];
    context.module.mark(statement.label, 'parcel');
    expand(context, statement, [
      ...load(context, { A1, A2, A3 }),
      ...findDsp(context, A1),
      ...transfer(BIO.readPart, { words: true }),
      ...[line('S6', '7,A1'), line('S6', "S6>D'24"), line('A4', 'S6'), line('A4', 'A2+A4')],
      ...[line('S6', "S6<D'34"), line('S6', "S6>D'58")],
      ...[line('S3', '5,A1'), line('S0', "S3>D'60"), line('JSN', marked)],
      ...(passesRecord ? transfer(BIO.read) : []),
      ...[line('S0', 1), line('J', done)],
      // Bit 0 of word 5, the sign, marks the end of a record.
      line('S0', 'SB&S3', marked),
      line('S1', 0, done),
    ]);
  };

const write =
  (code: number): Operation =>
  (context, statement): void => {
    const movesWords = code === BIO.write || code === BIO.writePart;
    const form = code === BIO.write ? 'DN,ADDRESS,COUNT,[UNUSED BITS]' : movesWords ? 'DN,ADDRESS,COUNT' : 'DN';
    const [A1, A2, A3, S6] = argumentsOf(statement, form);
    context.module.mark(statement.label, 'parcel');
    expand(context, statement, [
      ...load(context, { A1, A2, A3, S6 }),
      ...findDsp(context, A1),
      ...transfer(code, { words: movesWords, unusedBits: S6 !== undefined }),
      line('S1', 0),
    ]);
  };

/**
 * Characters, one to a word, go through the library, which knows a dataset by the name that starts its DSP. A read
 * leaves A4, S0 and S1 as READ does: the library's status is -1 for a full count, 0 or 1 for a record, and more at an end.
 */
const characters =
  (routine: string): Operation =>
  (context, statement): void => {
    const [A1, A2, A3] = argumentsOf(statement, 'DN,ADDRESS,COUNT');
    const [count, done] = [context.module.newLabel(), context.module.newLabel()];
    const reads = routine.startsWith('$R');
    context.module.mark(statement.label, 'parcel');
    const outcome = [
      ...[line('A4', `${count},`), line('A4', 'A2+A4'), line('A5', `${count}+1,`)],
      ...[line('S0', 1), line('A0', 'A5'), line('JAM', done)],
      ...[line('S0', '-1'), line('A5', 'A5-1'), line('A0', 'A5-1'), line('JAM', done), line('S0', 0)],
    ];
    expand(context, statement, [
      ...inBlock('#OD', [line('BSSZ', 2, count)]),
      ...load(context, { A1, A2, A3 }),
      ...findDsp(context, A1),
      line(`${count},`, 'A3'),
      line('CALL', `${routine},(A1,A2,${count}${reads ? `,${count}+1` : ''})`),
      ...(reads ? outcome : []),
      line('S1', 0, done),
    ]);
  };

export function datasetMacros(): Record<string, Operation> {
  return {
    OPEN: open,
    CLOSE: onOdn('CLS', 'DN'),
    RELEASE: onOdn('RLS', 'DN,[HOLD]'),
    RECALL: onOdn('RCL', 'DN'),
    DSP: dsp,
    READ: read(true),
    READP: read(false),
    WRITE: write(BIO.write),
    WRITEP: write(BIO.writePart),
    WRITEF: write(BIO.endFile),
    WRITED: write(BIO.endData),
    REWIND: write(BIO.rewind),
    READC: characters('$RCHR'),
    READCP: characters('$RCHP'),
    WRITEC: characters('$WCHR'),
    WRITECP: characters('$WCHP'),
  };
}
