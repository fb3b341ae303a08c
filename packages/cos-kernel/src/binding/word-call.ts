// Calls of routines that work from Cray words to Cray words, in all four forms: scalar or vector, by value or address.
import type { Linkage, Signature } from '@coslib/word/signature';
import { argumentsOf, argumentWords, type Binding, badCall, type Call, checkIsAddress, widthOf } from './call.ts';
import { bindOnHalves } from './quick-values.ts';

type OnWords = NonNullable<Signature['onWords']>;

/** Gives one input word for an element. */
type Source = (element: number) => bigint;

function registerSources({ cpu: { registers } }: Call, routine: Signature, linkage: Linkage): Source[] {
  const sources: Source[] = [];
  for (const { name, type, direction } of routine.args) {
    for (let word = 0; direction !== 'out' && word < widthOf(type); word++) {
      // An argument has the same register number whether it is a scalar or a vector.
      const register = sources.length + 1;
      const scalar = registers.s[register];
      sources.push(
        linkage.vectorArguments?.includes(name)
          ? (element): bigint => registers.v[register][element]
          : (): bigint => scalar,
      );
    }
  }
  return sources;
}

/** The list has an address and then an increment, itself passed by address, for each argument. */
function stridedSources(call: Call, routine: Signature): Source[] {
  const list = argumentsOf(call, 2 * routine.args.length);
  return routine.args.flatMap(({ name, type }, i) => {
    const width = widthOf(type);
    const step = width * Number(BigInt.asIntN(24, argumentWords(call, name, list[2 * i + 1].address, 1)[0]));
    return Array.from(
      { length: width },
      (_, word): Source =>
        (element) =>
          argumentWords(call, name, list[2 * i].address + element * step + word, 1)[0],
    );
  });
}

function callVector(call: Call, onWords: OnWords, sources: readonly Source[]): void {
  const { registers } = call.cpu;
  const results = Array.from({ length: registers.vl }, (_, element) =>
    onWords(
      sources.map((source) => source(element)),
      call.program,
      element + 1,
    ),
  );
  for (const [element, words] of results.entries())
    for (const [i, word] of words.entries()) registers.v[i + 1][element] = word;
}

function callByAddress(call: Call, routine: Signature, onWords: OnWords): void {
  const list = argumentsOf(call, routine.args.filter(({ optional }) => !optional).length);
  const places = routine.args.map(({ name, type, optional }, i) => {
    const address = list[i]?.address ?? 0;
    if (address === 0 && !optional) throw badCall(call, `argument ${name} is missing`);
    if (address !== 0) checkIsAddress(call, routine.args[i], address);
    return address === 0 ? undefined : argumentWords(call, name, address, widthOf(type));
  });
  const inputs = routine.args.flatMap(({ direction }, i) => (direction === 'out' ? [] : [...(places[i] ?? [])]));
  const outputs = [...onWords(inputs, call.program)];
  call.cpu.registers.s.set(routine.result ? outputs.splice(0, widthOf(routine.result)) : [0n], 1);
  for (const [i, { direction, type }] of routine.args.entries()) {
    const words = direction === 'out' ? outputs.splice(0, widthOf(type)) : [];
    places[i]?.set(words);
  }
}

function bindSlowly(routine: Signature, linkage: Linkage, onWords: OnWords): Binding {
  const byValue = linkage.call === 'value';
  if (linkage.vectorResult) {
    return (call): void =>
      callVector(
        call,
        onWords,
        byValue || routine.args.length === 0 ? registerSources(call, routine, linkage) : stridedSources(call, routine),
      );
  }
  if (!byValue) return (call): void => callByAddress(call, routine, onWords);
  const count = routine.args.reduce(
    (total, { type, direction }) => total + (direction === 'out' ? 0 : widthOf(type)),
    0,
  );
  return ({ cpu: { registers }, program }): void =>
    registers.s.set(onWords([...registers.s.subarray(1, 1 + count)], program), 1);
}

export function bindOnWords(routine: Signature, linkage: Linkage, onWords: OnWords): Binding {
  const slowly = bindSlowly(routine, linkage, onWords);
  const { onHalves } = routine;
  return onHalves && linkage.call === 'value' ? bindOnHalves(routine, linkage, onHalves, onWords, slowly) : slowly;
}
