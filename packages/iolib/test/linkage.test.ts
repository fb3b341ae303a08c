import { numberToCray, packCharacters, parseCrayDouble } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { eof, readUnformatted, unit } from '../src/index.ts';
import { ioEntry } from '../src/library.ts';
import { signatures } from '../src/signatures.ts';
import { failure } from './errors.ts';
import { OFFSET, program } from './program.ts';

const MINUS_ONE = 2n ** 64n - 1n;
const [END, ERR] = [0o1234, 0o4321];

test('every spelling of a statement entry is served, and transfers take their type from the offset', () => {
  const entries = signatures.filter(({ face, group }) => face === 'entry' && group !== 'tape-translation');
  for (const { linkage, run } of entries) for (const { spelling } of linkage) expect(ioEntry(spelling).run).toBe(run);
  const typed = ['$WFV%', '%$RUV%', '$DFA', '$RB', '$WFV$%', '$WFA$', '$RB$', '$WFI', '$REWF'];
  expect(typed.map((name) => ioEntry(name).hasTypeOffsets)).toEqual([...Array(4).fill(true), ...Array(5).fill(false)]);
  expect(ioEntry('SQRT%')).toBeUndefined();
});

test('a formatted WRITE takes values, vectors and arrays of every type', () => {
  const { job, call, data, hollerith, character, registers } = program();
  call('$WFI', [data(101), hollerith('(3H ))I3,F5.1,D12.5,2F4.0,L2/3I2,1X2A,*(*3I2,O3) rubbish ('), 0n, 0n, 0n, 0n]);
  const value = (offset, ...words) => {
    registers.s.set(words, 1);
    call('$WFV%', [], offset);
  };
  value(OFFSET.short, MINUS_ONE);
  value(OFFSET.real, numberToCray(2.5));
  value(OFFSET.double, ...parseCrayDouble('1e1000'));
  value(OFFSET.complex, numberToCray(1), numberToCray(-2));
  value(OFFSET.logical, MINUS_ONE);
  registers.vl = 3;
  registers.v[1].set([4n, 5n, 6n, 7n]);
  call('%$WFV%', [], OFFSET.integer);
  call('$WFA', [character('abcdefghi', 6, 3), data(2), data(2)], OFFSET.character);
  call('$WFA$', [data(1, 2, 3, 4, 5) + 4n, data(3), data(0xff_fffe), data(1)]);
  registers.s.set([8n, 0n, 0n], 1);
  call('$WFV$%');
  call('$WFF');
  expect(job.lines()).toEqual([' )) -1  2.50.10000+1001  1. -2. T', ' 4 5 6 abcghi( 5 3 1010']);
});

describe('a READ', () => {
  function reading(input, exits) {
    const made = program({ input });
    const { call, data, hollerith, registers } = made;
    const status = data(99);
    const args = [
      data(5),
      hollerith('(I3)'),
      exits.err ? data(ERR) : 0n,
      exits.end ? data(END) : 0n,
      exits.iostat ? status : 0n,
      0n,
    ];
    const read = () => call('$RFI', args) ?? call('$RFV%', [], OFFSET.integer) ?? call('$RFF') ?? registers.s[1];
    return { ...made, read, iostat: () => BigInt.asIntN(64, made.words(status)[0]) };
  }

  test('jumps to END= at an end of file and of data, and to ERR= beyond', () => {
    const { read, iostat } = reading(' 12\n/EOF\n  x', { end: true, err: true, iostat: true });
    const steps = Array.from({ length: 6 }, () => [read(), iostat()]);
    expect(steps).toEqual([
      [12n, 0n],
      [END, -1n],
      [ERR, 6n],
      [END, -1n],
      [END, -1n],
      [ERR, 4n],
    ]);
  });

  test('with IOSTAT= alone sets S3 and goes on', () => {
    const { read, iostat, registers } = reading('  x', { iostat: true });
    expect([read(), iostat(), registers.s[3]]).toEqual([0n, 6n, 1n]);
    expect([read(), iostat(), registers.s[3]]).toEqual([0n, -1n, 2n]);
  });

  test('with no exit survives an end of file only if the program tests for it', () => {
    const tested = reading('/EOF\n  7', {});
    expect([tested.read(), eof(tested.job, 5), tested.read()]).toEqual([0n, 1, 7n]);
    const untested = reading('/EOF\n  7', {});
    untested.read();
    expect(failure(untested.read)).toMatch(/^SL017 /);
    expect(failure(reading('  x', { end: true }).read)).toBe(
      'IO006 READ $IN: record 1, column 3: "  x" under I3 is not an integer',
    );
  });
});

test('list-directed entries read and write', () => {
  const { job, call, data, words, character, text, registers } = program({ input: "3 1.5,,'a b'" });
  const [reals, name] = [data(0, 7), character('.....', 2)];
  call('$RLI', [data(5)]);
  call('$RLV%', [], OFFSET.integer);
  call('$RLA', [reals, data(2), data(1)], OFFSET.real);
  call('$RLA', [name, data(1), data(1)], OFFSET.character);
  call('$RLF');
  expect([registers.s[1], words(reals, 2), text(name, 7)]).toEqual([3n, [numberToCray(1.5), 7n], '##a b  ']);
  call('$WLI', [data(6)]);
  call('$WLV%', [], OFFSET.integer);
  call('$WLA', [reals, data(1), data(1)], OFFSET.real);
  call('$WLF');
  expect(job.lines()).toEqual([' 3,  1.5']);
});

test('unformatted, positioning and buffered entries share a dataset', () => {
  const { job, call, data, words, hollerith, registers } = program();
  const tape = hollerith('TAPE');
  call('$WUI', [tape, 0n, 0n, 0n, 0n, 0n]);
  registers.s[1] = 11n;
  call('$WUV%', [], OFFSET.integer);
  call('$WUA', [data(12, 13), data(2), data(1)], OFFSET.integer);
  call('$WUF');
  const position = data(0);
  call('GETPOS', [tape, data(1), position]);
  expect([registers.s[1], ...words(position)]).toEqual([4n, 4n]);
  const out = data(21, 22, 23);
  call('$WB', [tape, data(1), out, out + 1n], OFFSET.integer);
  call('$EOFW', [tape, 0n, 0n]);
  call('$REWF', [tape, 0n, 0n]);
  const into = data(0, 0, 0);
  call('$RUI', [tape]);
  call('$RUV%', [], OFFSET.integer);
  call('$RUA', [into, data(1), data(1)], OFFSET.integer);
  call('$RUF');
  expect([registers.s[1], ...words(into)]).toEqual([11n, 12n]);
  call('$RB$', [tape, data(1), into, into + 2n, data(1)]);
  expect([unit(job, 'TAPE'), ...words(into, 3)]).toEqual([-1, 21n, 22n, 0n]);
  call('$BACK', [tape]);
  expect(readUnformatted(job, 'TAPE', ['integer'])).toEqual([21]);
  call('SETPOS', [tape, data((0x7fn << 40n) | 4n)]);
  expect(readUnformatted(job, 'TAPE', ['integer'])).toEqual([21]);
  call('SETPOS', [tape, data(MINUS_ONE)]);
  expect(readUnformatted(job, 'TAPE', [], { iostat: true }).iostat).toBe(-1);
});

test('ENCODE, DECODE and internal files work in memory, even inside another statement', () => {
  const { job, call, data, hollerith, character, text, registers } = program();
  const buffer = data(0, 0, 0);
  call('$WFI', [data(6), hollerith('(1XA6,I5)')]);
  call('$EFI', [data(10), hollerith('(2I3)'), buffer]);
  registers.s[1] = 12n;
  call('$EFV%', [], OFFSET.integer);
  call('$EFA', [data(34), data(1), data(1)], OFFSET.integer);
  call('$EFF');
  expect(text(buffer, 17)).toBe(' 12 34          \0');
  call('$WFA', [buffer, data(1), data(1)], OFFSET.integer);
  call('$DFI', [data(6), hollerith('(I1,I5)'), buffer]);
  call('$DFA', [data(0), data(1), data(1)], OFFSET.integer);
  call('$DFV%', [], OFFSET.integer);
  call('$DFF');
  call('$WFV%', [], OFFSET.integer);
  call('$WFF');
  expect(job.lines()).toEqual(['  12 34 1234']);
  const variable = character('....!', 1, 4);
  call('$WFI', [variable, character("('ab')", 3)]);
  call('$WFF');
  expect(text(variable, 6)).toBe('#ab  !');
});

test('OPEN, INQUIRE and CLOSE take their specifiers in order', () => {
  const { job, call, data, words, hollerith, character, text } = program();
  const [ten, status] = [data(10), data(9)];
  expect(call('$OPN', [ten, status, data(ERR), character('X'), hollerith('OLD')])).toBe(ERR);
  expect(words(status)).toEqual([91n]);
  call('OPEN', [
    ten,
    status,
    0n,
    character('X  '),
    hollerith('NEW'),
    hollerith('DIRECT'),
    hollerith('UNFORMATTED'),
    data(16),
  ]);
  const [opened, name, access, recl] = [data(0), character('....'), character('..........'), data(0)];
  call('$INQ', [ten, status, 0n, 0n, 0n, opened, 0n, 0n, name, access, 0n, 0n, 0n, 0n, 0n, recl]);
  expect([words(status), words(opened), text(name, 4), text(access, 10), words(recl)]).toEqual([
    [0n],
    [MINUS_ONE],
    'X   ',
    'DIRECT    ',
    [16n],
  ]);
  call('$WUI', [ten, 0n, 0n, 0n, 0n, data(3)]);
  call('$WUF');
  expect(job.dataset('X').size).toBe(48);
  call('$CLS', [ten, 0n, 0n, character('DELETE')]);
  expect(job.findDataset('X')).toBeUndefined();
});

test('NAMELIST entries follow a table of the variables', () => {
  const { job, call, data, words, character, text } = program({ input: " $IN A(0,2)=5,6 S='hi' T=10HABCDEFGHIJ $" });
  const [a, s, t] = [data(0, 0, 0, 0), character('....'), data(0, 0)];
  const name = (label) => packCharacters(label)[0];
  const table = data(name('IN'), name('A'), a, 1, 2, 0, 1, 1, 2, name('S'), s, 6, 0, name('T'), t, 0, 1, 1, 2, 0);
  expect(call('$RNL', [data(5), table, 0n, data(END)])).toBeUndefined();
  expect([words(a, 4), text(s, 4), text(t, 16)]).toEqual([[0n, 0n, 5n, 6n], 'hi  ', 'ABCDEFGHIJ      ']);
  expect(call('$RNL', [data(5), table, 0n, data(END)])).toBe(END);
  call('$WNL', [data(6), data(name('OUT'), name('A'), a, 1, 1, 1, 4, name('S'), s, 6, 0, 0)]);
  expect(job.lines()).toEqual([" &OUT  A = 2*0,  5,  6,  S = 'hi  ',  &END"]);
});

test('a long NAMELIST name is the address of its text', () => {
  const { job, call, data, words } = program({ input: ' $PARAMETERS TEMPERATURE_HIGH=7 TEMPERATURE=3 $' });
  const name = (label) => data(...packCharacters(label), 0);
  const [low, high] = [data(0), data(0)];
  const table = data(name('PARAMETERS'), name('TEMPERATURE'), low, 1, 0, name('TEMPERATURE_HIGH'), high, 1, 0, 0);
  call('$RNL', [data(5), table]);
  call('$WNL', [data(6), table]);
  expect([words(low), words(high)]).toEqual([[3n], [7n]]);
  expect(job.lines()).toEqual([' &PARAMETERS  TEMPERATURE = 3,  TEMPERATURE_HIGH = 7,  &END']);
  expect(failure(() => call('$WNL', [data(6), data(name('A'.repeat(300)), 0)]))).toMatch(/^IO035 /);
});

test('NICV% and NOCV% work in the registers', () => {
  const { call, data, words, registers } = program();
  const chars = data(...[...' -2.5'].map((character) => character.charCodeAt(0)));
  registers.s.set([chars, 5n, 0n, 0n, 0o41n], 1);
  call('NICV%');
  expect([...registers.s.subarray(1, 5)]).toEqual([0xc002_a000_0000_0000n, 0n, 3n, 6n]);
  registers.s.set([5n, 2n, 0n, 0o40n, chars], 3);
  call('NOCV%');
  expect(String.fromCharCode(...words(chars, 5).map(Number))).toBe('-2.50');
});

test('calls that are out of order or out of bounds abort', () => {
  const { call, data, hollerith } = program();
  expect(failure(() => call('$WFV%', [], 3))).toMatch(/^IO003 /);
  const begin = () => call('$WFI', [data(6), hollerith('(I9)')]);
  begin();
  expect(failure(() => call('$RFF'))).toMatch(/^IO003 /);
  expect(failure(() => call('$WFA', [data(1), data(0), data(1)], 3))).toMatch(/^IO002 /);
  begin();
  expect(failure(() => call('$WFA', [4090n, data(9), data(1)], 3))).toMatch(/^AB054 /);
  expect(failure(() => call('$WFI', [data(6), hollerith('I9')]))).toMatch(/^IO013 /);
});

describe('an internal file with a count of records', () => {
  test.each(['F', 'L'])('$R%sI meets an end of file after the last', (kind) => {
    const { call, data, character, hollerith, words } = program();
    const values = data(0, 0, 0);
    call(`$R${kind}I`, [character(' 1 2 3', 3, 2), hollerith('(I2)'), 0n, data(END), 0n, 0n, data(2)]);
    const label = call(`$R${kind}A`, [values, data(3), data(1)], OFFSET.integer) ?? call(`$R${kind}F`);
    expect([label, words(values, 2)]).toEqual([END, [1n, 2n]]);
    expect(words(values, 3)[2]).not.toBe(3n);
  });

  test('a WRITE beyond the last is an error, and leaves what follows', () => {
    const { call, data, character, hollerith, text } = program();
    const file = character('aabbcc', 0, 2);
    call('$WFI', [file, hollerith('(I2)'), data(ERR), 0n, 0n, 0n, data(2)]);
    const label = call('$WFA', [data(1, 2, 3), data(3), data(1)], OFFSET.integer) ?? call('$WFF');
    expect([label, text(file, 6)]).toEqual([ERR, ' 1 2cc']);
  });
});

test('null values and a slash leave items as they were', () => {
  const { call, data, character, words, text } = program({ input: ",2,, 'x' / 9" });
  const [numbers, names, last] = [data(7, 7), character('abcd', 0, 2), data(7)];
  call('$RLI', [data(5)]);
  call('$RLA', [numbers, data(2), data(1)], OFFSET.integer);
  call('$RLA', [names, data(2), data(1)], OFFSET.character);
  call('$RLA', [last, data(1), data(1)], OFFSET.integer);
  call('$RLF');
  expect([words(numbers, 2), text(names, 4), words(last)]).toEqual([[7n, 2n], 'abx ', [7n]]);
});

test('a CHARACTER item of length 0 uses up its descriptor, and nothing is stored for it', () => {
  const { job, call, data, character, hollerith, text } = program({ input: 'pqrs' });
  const [empty, next] = [character('keep', 0, 0), character('..')];
  for (const [verb, unit] of [
    ['R', 5],
    ['W', 6],
  ]) {
    call(`$${verb}FI`, [data(unit), hollerith('(A,A2,A)')]);
    for (const item of [empty, empty, next]) call(`$${verb}FA`, [item, data(1), data(1)], OFFSET.character);
    call(`$${verb}FF`);
  }
  expect([text(empty, 4), job.lines()]).toEqual(['keep', ['  rs']]);
});

test('a CHARACTER format ends with its variable', () => {
  const { call, data, character } = program();
  expect(() => call('$WFI', [data(6), character('(1X,I3)', 2, 6)])).toThrow(expect.objectContaining({ code: 'IO016' }));
});

test('a NAMELIST READ sets IOSTAT', () => {
  const { call, data, words } = program({ input: ' $G X=1 $' });
  const status = data(99);
  call('$RNL', [data(5), data(...packCharacters('G       '), 0), 0n, 0n, status]);
  expect(words(status)).toEqual([32n]);
});
