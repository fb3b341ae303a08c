// The rows of utlib that the generated comparison of conformance.test.ts leaves out.
import { assemble } from '@coslib/core-cpu';
import { bytesFromWords, wordsFromBytes } from '@coslib/word';
import { describe, expect, test } from 'vitest';
import { findExternal, writeObjectFile } from '../src/index.ts';
import { main } from './programs.ts';
import { newJob, runOn } from './trial-calls.ts';
import { HEAP_SCRIPTS, PRELUDE } from './utlib-heap-scripts.ts';
import { PROGRAMS } from './utlib-programs.ts';

describe('the heap gives a program and a direct caller the same answers', () => {
  function parseCall(text) {
    const [[name, ...inputs], outputs = []] = text.split(' = ').map((part) => part.split(' '));
    return { ...findExternal(name), name, inputs, outputs };
  }
  const valueAt = (first) => (text) => (text[0] === '@' ? first + Number(text.slice(1)) : Number(text));
  const outputsOf = ({ args }) => args.filter(({ direction }) => /out$/.test(direction)).map(({ name }) => name);

  function callDirectly(calls) {
    const job = newJob();
    let first;
    return calls.flatMap(({ routine, inputs }) => {
      const returned = routine.run(job, ...inputs.map(valueAt(first)));
      first ??= returned;
      const names = [...(routine.result ? ['result'] : []), ...outputsOf(routine)];
      return names.map((name) => Number(returned[name] ?? returned));
    });
  }

  /** Argument n is put in ARG+n, and the outputs of all the calls follow one another from OUT. */
  function callLinked(calls) {
    let count = 0;
    const code = calls.flatMap(({ routine, linkage, name, inputs }) => {
      const places = routine.args.map((argument, i) => ({ ...argument, place: `ARG+${i}` }));
      const given = places.filter(({ direction }) => direction !== 'out').map(({ place }) => place);
      const loads = inputs.map((text, i) =>
        text[0] === '@' ? `S1 OUT, | S2 ${text.slice(1)} | S1 S1+S2 | ${given[i]}, S1` : `S1 ${text} | ${given[i]}, S1`,
      );
      const isByValue = linkage.call === 'value';
      const list = isByValue ? given : places.map(({ place }) => place);
      const outputs = [...(routine.result ? [{}] : []), ...places.filter(({ direction }) => direction !== 'in')];
      const stores = outputs.map(({ place }, i) =>
        isByValue || !place ? `OUT+${count++}, S${i + 1}` : `S1 ${place}, | OUT+${count++}, S1`,
      );
      return [...loads, `CALL${isByValue ? 'V' : ''} ${name}${list.length > 0 ? `,(${list})` : ''}`, ...stores];
    });
    const { OUT } = runOn(code.join(' | '), { OUT: Array(count).fill(9n), ARG: Array(4).fill(9n) });
    return OUT.map((word) => Number(BigInt.asIntN(64, word)));
  }

  test.each(Object.entries(HEAP_SCRIPTS))('%s', (name, script) => {
    expect(script.split(' ')).toContain(name);
    const calls = `${PRELUDE} | ${script}`.split(' | ').map(parseCall);
    for (const actual of [callDirectly(calls), callLinked(calls)])
      expect(actual).toEqual(calls.flatMap(({ outputs }) => outputs.map(valueAt(actual[0]))));
  });
});

describe('a program sees the effect of', () => {
  test.each(Object.entries(PROGRAMS))('%s', (name, { code, data = 'BSS 0', aborts, check }) => {
    expect(code.split(/[ ,]/)).toContain(name);
    const source = main(
      "CALL SUB,(=11,=12,=13) | CALL WRITE,(='KEPT'L,X,=24)",
      `SUB: ENTER NP=3 | ${code} | EXIT | X: CON ${Array(24).fill(9)} | ${data}`,
    );
    const job = newJob();
    const program = job.attach('PROGRAM', writeObjectFile(assemble(source).modules));
    const { error } = job.runStep(() => job.services.loadAndGo(program));
    expect(error?.code, error?.message).toBe(aborts);
    job.rewind(job.dataset('KEPT'));
    const kept = aborts ? new BigUint64Array(0) : wordsFromBytes(job.dataset('KEPT').records.readRecord());
    check({
      job,
      kept: [...kept],
      keptText: String.fromCharCode(...bytesFromWords(kept)),
      printed: job
        .lines()
        .map((line) => line.trim().replace(/ +/g, ' '))
        .join('\n'),
      log: job.log.texts().join('\n'),
    });
  });
});
