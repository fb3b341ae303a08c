// The linker. A module is some blocks of words, the names that it defines (entries) and the names that it uses
// (externals). Linking takes the modules given, adds those of the libraries that define a name still wanted, gives
// every block an address, and writes those addresses into the code. A name that no module defines gets a stub, through
// which a call reaches coslib's own routine.
import { type CallingSequence, entryAddress, type ObjectModule, placeModule } from '@coslib/core-cpu';
import { MOST_WORDS, sourcePlaceOf } from '@coslib/core-cpu/library';
import { CosError } from '@coslib/word';
import { findExternal } from '../registry/routines.ts';
import type { ObjectFile } from './read-program.ts';
import { MOST_TASKS, type Stub, stubAt, stubSize, TASK_LIST_WORDS, writeCommonLengths, writeStub } from './stubs.ts';

export interface LoadedModule {
  readonly module: ObjectModule;
  /** The file or dataset that it came from. */
  readonly source: string;
  /** The word address of each block. */
  readonly bases: readonly number[];
}

/** A program ready to run. */
export interface Image {
  /** From word 0 to the end of the program. */
  readonly words: BigUint64Array;
  /** A parcel address. */
  readonly start: number;
  readonly modules: readonly LoadedModule[];
  readonly commons: ReadonlyMap<string, { readonly base: number; readonly length: number }>;
  /** The parcel address of every entry. */
  readonly entries: ReadonlyMap<string, number>;
  /** The externals that no module defines, each with the modules that name it. */
  readonly externals: ReadonlyMap<string, readonly string[]>;
  readonly warnings: readonly string[];
}

export interface LinkOptions {
  /** Searched in order for the modules that are needed. */
  readonly libraries?: readonly ObjectFile[];
  /** The entry at which to start, in place of the one that the modules mark. */
  readonly start?: string;
  /** Gives the words of blocks that their modules leave unset. By default they are zero. */
  readonly preset?: (address: number) => bigint;
  /** A module that was compiled with errors earns a warning, and is loaded. */
  readonly takesFaulty?: boolean;
}

/** The job communication block lies below. */
const ORIGIN = 0o200;

/** A PDT has room for a few more than this. */
const MOST_ENTRIES_KEPT = 5000;

type Chosen = Omit<LoadedModule, 'bases'>;

const linkError = (message: string): CosError => new CosError('LINK_FAILED', message);

function chooseModules(files: readonly ObjectFile[], { libraries = [], start, takesFaulty }: LinkOptions): Chosen[] {
  const listed = (from: readonly ObjectFile[]): Chosen[] =>
    from.flatMap(({ name, modules }) => modules.map((module) => ({ module, source: name })));
  const offered = new Map(
    listed(libraries)
      .reverse()
      .flatMap((choice) => choice.module.entries.map(({ name }) => [name, choice] as const)),
  );
  const chosen: Chosen[] = [];
  const defined = new Set<string>();
  const take = (choice: Chosen): void => {
    chosen.push(choice);
    for (const { name } of choice.module.entries) defined.add(name);
  };
  const want = (name: string): void => {
    const choice = defined.has(name) ? undefined : offered.get(name);
    if (choice) take(choice);
  };
  listed(files).forEach(take);
  if (start !== undefined) want(start);
  // The list grows as it is walked.
  for (const { module } of chosen) module.externals.forEach(want);
  for (const { module, source } of chosen) {
    if (module.hadErrors && !takesFaulty) throw linkError(`${source}: module ${module.name} was compiled with errors`);
    if (module.absolute && chosen.length > 1)
      throw linkError(`${source} is an absolute program, which cannot be linked with other modules`);
  }
  return chosen;
}

function findStart(
  { modules, entries, words }: Pick<Image, 'modules' | 'entries' | 'words'>,
  wanted: string | undefined,
  warnings: string[],
): number {
  const all = modules.flatMap(({ module, bases }) =>
    module.entries.map((entry) => ({ ...entry, address: entryAddress(entry, bases) })),
  );
  const marked = all.filter(({ start }) => start);
  if (wanted === undefined && marked.length > 1)
    warnings.push(`${marked.length} modules are main programs; starting at ${marked[0].name}`);
  // CAL need not mark its start. A unit of FORTRAN, known by its table of lines, is a subprogram unless it does.
  const first = marked[0] ?? all.slice(0, 1).find(({ address }) => !sourcePlaceOf(words, address >> 2, address));
  const address = wanted === undefined ? first?.address : entries.get(wanted);
  if (address !== undefined) return address;
  throw linkError(
    wanted === undefined
      ? 'the program has no entry to start at; give it a main program, or in CAL an ENTRY and START'
      : `no module has the entry ${wanted}`,
  );
}

/** The stubs that an absolute program was linked with. */
function stubsIn(words: BigUint64Array): Set<string> {
  const names = new Set<string>();
  for (let address = ORIGIN; address < words.length; address += stubSize('1.11').above - 1) {
    const stub = stubAt(words, address);
    if (stub) names.add(stub.name);
  }
  return names;
}

function presetBlocks(
  words: BigUint64Array,
  modules: readonly LoadedModule[],
  commons: Image['commons'],
  preset: (address: number) => bigint,
): void {
  const own = modules.flatMap(({ module, bases }) =>
    module.blocks.flatMap(({ kind, length }, block) => (kind === 'common' ? [] : { base: bases[block], length })),
  );
  for (const { base, length } of [...own, ...commons.values()])
    for (let address = base; address < base + length; address++) words[address] = preset(address);
}

/** Memory holds the modules' own blocks, the named commons, the stubs, and last blank common, which may grow. */
export function link(files: readonly ObjectFile[], options: LinkOptions = {}): Image {
  const chosen = chooseModules(files, options);
  const absolute = chosen[0]?.module.absolute;
  let top = absolute ? 0 : ORIGIN;
  const reserve = (length: number): number => {
    top += length;
    if (top > MOST_WORDS) throw new CosError('AB013', `the program needs more than the machine's ${MOST_WORDS} words`);
    return top - length;
  };

  const modules = chosen.map((choice) => ({
    ...choice,
    bases: choice.module.blocks.map(({ kind, length }) => (kind === 'common' ? 0 : reserve(length))),
  }));
  const commons = new Map<string, { base: number; length: number }>();
  for (const { name, kind, length } of chosen.flatMap(({ module }) => module.blocks)) {
    if (kind === 'common') commons.set(name, { base: 0, length: Math.max(length, commons.get(name)?.length ?? 0) });
  }
  for (const [name, common] of commons) if (name !== '') common.base = reserve(common.length);

  const defined = new Set(chosen.flatMap(({ module }) => module.entries.map(({ name }) => name)));
  const externals = new Map<string, string[]>();
  const stubs = new Map<string, Stub & { readonly data?: readonly bigint[] }>();
  const keyOf = (name: string, sequence: CallingSequence): string => `${name} ${sequence}`;
  for (const { module } of chosen) {
    const sequence = module.callingSequence;
    for (const name of module.externals.filter((external) => !defined.has(external))) {
      if (!externals.has(name)) externals.set(name, []);
      externals.get(name)?.push(module.name);
      if (stubs.has(keyOf(name, sequence))) continue;
      const external = findExternal(name);
      const data = external?.linkage.call === 'data' ? external.routine.onWords?.([], stubs) : undefined;
      const { below, above } = data ? { below: 0, above: data.length } : stubSize(sequence);
      stubs.set(keyOf(name, sequence), { name, sequence, entry: reserve(below + above) + below, data });
      if (name === 'TSKSTART') reserve(MOST_TASKS * TASK_LIST_WORDS);
      if (name === '$TSKCOM') reserve(2 * commons.size + 1);
    }
  }
  const blank = commons.get('');
  if (blank) blank.base = reserve(blank.length);

  const warnings: string[] = [];
  const entries = new Map<string, number>();
  for (const { module, bases, source } of modules) {
    if (module.hadErrors) warnings.push(`${source}: module ${module.name} was compiled with errors`);
    for (const [block, { name, kind }] of module.blocks.entries())
      if (kind === 'common') bases[block] = commons.get(name)?.base ?? 0;
    for (const entry of module.entries) {
      if (entries.has(entry.name)) warnings.push(`${source} defines ${entry.name} again; the first is used`);
      else entries.set(entry.name, entryAddress(entry, bases));
    }
  }

  const words = new BigUint64Array(Math.max(top, ORIGIN));
  if (options.preset && !absolute) presetBlocks(words, modules, commons, options.preset);
  for (const { module, bases } of modules) {
    const addresses = module.externals.map(
      (name) => entries.get(name) ?? 4 * (stubs.get(keyOf(name, module.callingSequence)) as Stub).entry,
    );
    placeModule(module, bases, addresses, words);
  }
  for (const stub of stubs.values()) {
    if (stub.data) words.set(stub.data, stub.entry);
    else writeStub(words, stub);
    if (stub.name === '$TSKCOM') writeCommonLengths(words, stub, commons.values());
  }
  if (absolute) for (const name of stubsIn(words)) externals.set(name, [chosen[0].module.name]);
  return {
    words,
    start: findStart({ modules, entries, words }, options.start, warnings),
    modules,
    commons,
    entries,
    externals,
    warnings,
  };
}

/** The image as one module that needs no linking. It keeps its entries, for tracebacks. */
export function absoluteModule({ words, start, entries, modules }: Image): ObjectModule {
  const list = [...entries].map(([name, value]) => ({ name, block: 0, value, parcel: true, start: false }));
  const name = list.find(({ value }) => value === start)?.name ?? modules[0].module.name;
  const others = list.filter((entry) => entry.name !== name).slice(0, MOST_ENTRIES_KEPT);
  return {
    ...modules[0].module,
    name,
    absolute: true,
    blocks: [{ name, kind: 'mixed', length: words.length }],
    entries: [{ name, block: 0, value: start, parcel: true, start: true }, ...others],
    externals: [],
    texts: [
      {
        kind: 'words',
        block: 0,
        offset: ORIGIN,
        words: words.subarray(ORIGIN, words.findLastIndex((word) => word !== 0n) + 1),
      },
    ],
    relocations: [],
  };
}
