import { readdirSync } from 'node:fs';
import { assemble } from '@coslib/core-cpu';
import { describeWithShared, readSharedTable, seededRandom, sharedPath } from '@coslib/testing';
import { evaluateExtent } from '@coslib/word/signature';
import { describe, expect, test } from 'vitest';
import { findExternal, listRoutines, writeObjectFile } from '../src/index.ts';
import { main, run } from './programs.ts';
import { arrayFor, fraction, isArray, scalarFor } from './trial-arguments.ts';
import { agree, newJob, runOn, SAVE_SCALARS, WIDTHS, wordsOf } from './trial-calls.ts';
import { HEAP_SCRIPTS } from './utlib-heap-scripts.ts';
import { PROGRAMS } from './utlib-programs.ts';

const linkable = listRoutines().filter(({ face, status }) => face !== 'internal' && status !== 'unavailable');
const rowsOf = (library) =>
  linkable.filter((routine) => routine.package === library).map((routine) => [routine.name, routine]);

describeWithShared('the routine lists', () => {
  test.each(readdirSync(sharedPath('routines')))('every row of %s is in the registry', (file) => {
    const known = new Set(listRoutines().map((routine) => `${routine.package}.tsv ${routine.name} ${routine.face}`));
    const rows = readSharedTable(`routines/${file}`);
    expect(rows.filter(({ name, face }) => !known.has(`${file} ${name} ${face}`)).map(({ name }) => name)).toEqual([]);
  });
});

describe('every export and entry', () => {
  test('has spellings that fit a loader table and are its own', () => {
    const wrong = linkable.flatMap((routine) =>
      routine.linkage.length === 0
        ? routine.name
        : routine.linkage.flatMap(({ spelling }) =>
            spelling.length > 8 || findExternal(spelling).routine !== routine ? `${routine.package} ${spelling}` : [],
          ),
    );
    expect(wrong).toEqual(['syslib CLOSE']);
  });

  test('binds, and a call with zeros for arguments ends in a return or in an error of its own', () => {
    const spellings = linkable.flatMap(({ linkage }) =>
      linkage.filter(({ call }) => call !== 'data').map(({ spelling }) => spelling),
    );
    const zeros = Array.from({ length: 24 }, (_, i) => `ZEROS+${64 * i}`);
    const [byAddress, byValue] = [`CALL ROUTINE,(${zeros})`, 'CALLV ROUTINE'].map(
      (code) => assemble(main(code, 'ZEROS: BSS 4096')).modules[0],
    );
    const failures = spellings.flatMap((spelling) => {
      const module = findExternal(spelling).linkage.call === 'value' ? byValue : byAddress;
      const { texts, message = '' } = run(writeObjectFile([{ ...module, externals: [spelling] }]), {
        instructionLimit: 1000,
      });
      return /unresolved/.test(texts.join()) || /\wError: |evaluateExtent|\bundefined\b/.test(message)
        ? `${spelling}: ${message.split('\n')[0]}`
        : [];
    });
    expect(failures).toEqual([]);
  });
});

describe('arlib gives through each of its linkages what it gives directly', () => {
  function argumentFor(type, random) {
    if (type === 'real') return fraction(random);
    if (type === 'complex') return { re: fraction(random), im: -fraction(random) };
    if (type === 'double') return { hi: fraction(random), lo: 2 ** -60 };
    if (type === 'triple') return Float64Array.of(fraction(random), 2 ** -60, 0);
    if (type === 'logical') return random() < 0.5;
    const small = 1 + Math.floor(7 * random());
    return type === 'integer'
      ? small
      : type === 'integer64'
        ? BigInt(small)
        : BigInt(Math.floor(random() * 2 ** 53)) * 2047n;
  }

  /** The code for a call on two sets of arguments, which leaves word w of the result for set n in RESULT+3n+w. */
  function codeFor({ spelling, call, vectorArguments = [], vectorResult }, args, outputs) {
    const vector = (register, address, step) => `A0 ${address} | A2 ${step} | V${register} ,A0,A2`;
    const stores = [0, 1, 2].map((w) => `A0 RESULT+${w} | A2 3 | ,A0,A2 V${w + 1}`).join(' | ');
    let register = 0;
    const loads = args.flatMap(({ name, type }, i) =>
      Array.from({ length: WIDTHS[type] ?? 1 }, (_, w) =>
        vectorArguments.includes(name)
          ? vector(++register, `ARG${i}+${w}`, WIDTHS[type] ?? 1)
          : `S${++register} ARG${i}+${w},`,
      ),
    );
    const list = [...args.map((_, i) => (vectorResult ? `ARG${i},=1` : `ARG${i}`)), ...outputs.map(() => 'OUTPUT')];
    const invoke = call === 'value' ? [...loads, `CALLV ${spelling}`].join(' | ') : `CALL ${spelling},(${list})`;
    return `A1 2 | VL A1 | ${invoke} | A1 2 | VL A1 | ${vectorResult ? stores : SAVE_SCALARS}`;
  }

  const stateless = rowsOf('arlib').filter(([, { group, args }]) => group !== 'random' && args.length > 0);
  test.each(stateless.filter(([name]) => name !== 'ARERP'))('%s', (_, routine) => {
    const random = seededRandom(routine.name.length);
    const inputs = routine.args.filter(({ direction }) => direction === 'in');
    const outputs = routine.args.filter(({ direction }) => direction === 'out');
    const type = routine.result ?? outputs[0].type;
    const sets = [0, 1].map(() => inputs.map((argument) => argumentFor(argument.type, random)));
    const data = { RESULT: Array(6).fill(0n), OUTPUT: [0n, 0n, 0n] };
    for (const [i, argument] of inputs.entries())
      data[`ARG${i}`] = sets.flatMap((set) => wordsOf(argument.type, set[i]));
    for (const linkage of routine.linkage) {
      const { RESULT, OUTPUT } = runOn(codeFor(linkage, inputs, outputs), data);
      for (const n of linkage.vectorResult ? [0, 1] : [0]) {
        const values = inputs.map(({ name }, i) => sets[linkage.vectorArguments?.includes(name) ? n : 0][i]);
        const actual = routine.result ? RESULT.slice(3 * n) : OUTPUT;
        // The linkage rounds once to the Cray's 48 or 96 bits; the direct result has been through binary64 first.
        expect(
          agree(type, actual, wordsOf(type, routine.run(...values)), 2),
          `${linkage.spelling}, element ${n + 1}`,
        ).toBe(true);
      }
    }
  });

  test('RANSET, RANF in its four spellings, and RANGET', () => {
    const [ranset, ranf, ranget] = ['RANSET', 'RANF', 'RANGET'].map((name) => findExternal(name).routine.run);
    const seed = ranget();
    ranset(12345n);
    const expected = [...Array.from({ length: 6 }, () => wordsOf('real', ranf())[0]), ranget()];
    ranset(seed);
    const vector = (call, at) => `A1 2 | VL A1 | ${call} | A0 X+${at} | ,A0,1 V1`;
    const code = `CALL RANSET,(=12345) | CALL RANF | X, S1 | CALLV RANF% | X+1, S1 | ${vector('CALL %RANF', 2)} | ${vector('CALLV %RANF%', 4)} | CALL RANGET,(X+6)`;
    expect(runOn(code, { X: Array(7).fill(0n) }).X).toEqual(expected);
  });
});

/** Makes up arguments and calls the function. Gives them as they were and as they are, or nothing if they will not do. */
function callDirectly(routine, random) {
  const { args } = routine;
  const values = new Map(
    args.filter((argument) => !isArray(argument)).map((argument) => [argument.name, scalarFor(argument, random)]),
  );
  const scalars = Object.fromEntries([...values].map(([name, value]) => [name, Number(value)]));
  for (const argument of args.filter(isArray)) values.set(argument.name, arrayFor(argument, scalars, random));
  // Text has the length that its extent gives, and is stored over what was there.
  for (const { name, type, extent = '8' } of args)
    if (type === 'text') values.set(name, values.get(name).padEnd(200).slice(0, evaluateExtent(extent, scalars)));
  const wordsNow = () => args.map(({ name, type }) => wordsOf(type, values.get(name)));
  const before = wordsNow();
  const starts = Object.fromEntries(
    Object.entries(routine.startOffsets ?? {}).map(([name, extent]) => [name, evaluateExtent(extent, scalars)]),
  );
  const parameters = args
    .filter((argument) => isArray(argument) || argument.direction !== 'out')
    .map(({ name }) => values.get(name));
  const options = routine.startOffsets ? [starts] : routine.statusArgument ? [{ status: true }] : [];
  const job = newJob();
  try {
    const returned = routine.run(...(routine.needsJob ? [job] : []), ...parameters, ...options);
    const outputs = args.filter((argument) => !isArray(argument) && /out$/.test(argument.direction));
    const isNamed = typeof returned === 'object' && outputs.some(({ name }) => name in returned);
    for (const { name, type } of outputs) {
      const value = (isNamed ? returned[name] : returned) ?? values.get(name);
      values.set(name, type === 'text' ? value.padEnd(values.get(name).length) : value);
    }
    const [after, result] = [wordsNow(), routine.result ? wordsOf(routine.result, returned?.result ?? returned) : []];
    // A call that shows nothing would compare equal whatever the linkage did.
    const didSomething = routine.result || after.join() !== before.join();
    return didSomething ? { before, after, result, starts, log: job.log.texts() } : undefined;
  } catch (error) {
    return ABORTS.test(routine.name) && error.code !== 'BAD_ARGUMENT' ? { before, starts, error } : undefined;
  }
}

/** Routines whose whole purpose is to abort. */
const ABORTS = /ERP%?$|^(ABORT|SKERROR)$/;
/** utlib-effects.test.ts has a program for each of these. Any other row must pass the comparison below. */
// The sort package's calls mean something only together, and utility-statements.test.ts makes them so.
const hasProgram = (name) =>
  name.startsWith('SAM') || Object.hasOwn(PROGRAMS, name) || Object.hasOwn(HEAP_SCRIPTS, name);

function codeFor({ args }, { spelling, call }, starts) {
  const list = args.map((argument, i) => `ARG${i}+${starts[argument.name] ?? 0}`);
  if (call === 'address') return `CALL ${spelling},(${list})`;
  const loads = args.map(
    (argument, i) => `S${i + 1} ${list[i]}${isArray(argument) || argument.type === 'text' ? '' : ','}`,
  );
  return [...loads, `CALLV ${spelling}`].join(' | ');
}

describe.each(['scilib', 'utlib'])('%s gives through the linkage, to the bit, what it gives directly', (library) => {
  test.each(rowsOf(library).filter(([name]) => !hasProgram(name) && !/^([SC]|[IRD]1)MACH$/.test(name)))(
    '%s',
    (_, routine) => {
      const random = seededRandom(1985);
      const trials = [];
      for (let attempt = 0; attempt < 3000 && trials.length < 2; attempt++)
        trials.push(...[callDirectly(routine, random) ?? []].flat());
      expect(trials.length).toBe(2);
      for (const { before, after, result, starts, log, error } of trials) {
        // A guard word follows each argument, to show that nothing is stored beyond it.
        const data = {
          RESULT: [0n, 0n, 0n],
          ...Object.fromEntries(before.map((words, i) => [`ARG${i}`, [...words, 0o52525252n]])),
        };
        const link = () => runOn(`${codeFor(routine, routine.linkage[0], starts)} | ${SAVE_SCALARS}`, data);
        if (error) {
          expect(link).toThrow(expect.objectContaining({ code: error.code }));
          continue;
        }
        const linked = link();
        const kept = (words, i) => (routine.args[i].direction === 'work' ? 'work' : words.join(' '));
        expect(routine.args.map((_, i) => kept(linked[`ARG${i}`], i))).toEqual(
          after.map((words, i) => kept([...words, 0o52525252n], i)),
        );
        expect([linked.RESULT.slice(0, result.length), linked.log.length]).toEqual([result, log.length]);
      }
    },
  );
});
