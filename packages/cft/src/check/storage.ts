// Lays out commons and equivalences. Offsets count characters, 8 to a word.
//
// Each variable starts in a cluster of its own. A common puts its members in one cluster, one after another, and an
// EQUIVALENCE slides two clusters until the named places meet, and joins them. Each cluster then becomes one storage.
import { MEMORY_WORDS, MOST_COMMONS } from '../limits.ts';
import type { Place } from '../source/places.ts';
import type * as syntax from '../syntax/tree.ts';
import type { DeclaredCommon, Specifications } from './declarations.ts';
import { checkIntegerConstant } from './expressions.ts';
import { localStorage, type Scope } from './scope.ts';
import { elementCount, elementSize, linkedName, numberIn } from './types.ts';
import type { Storage, Variable } from './unit.ts';

interface Member {
  readonly variable: Variable;
  /** Where it was last named, for messages. */
  place: Place;
  offset: number;
  cluster: Cluster;
}

interface Cluster {
  readonly members: Member[];
  /** A common's cluster never slides, so its offsets stay those from the start of the common. */
  readonly common?: DeclaredCommon;
}

const sizeOf = (variable: Variable): number => (elementCount(variable) ?? 1) * elementSize(variable);
const isNumber = ({ variable }: Member): boolean => variable.type !== 'character';
const modulo8 = (offset: number): number => ((offset % 8) + 8) % 8;

class Layout {
  readonly #scope: Scope;
  readonly #members = new Map<Variable, Member>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  addCommon(common: DeclaredCommon): void {
    const cluster: Cluster = { members: [], common };
    let offset = 0;
    for (const { statement, what } of common.members) {
      this.#scope.within(statement, (): void => {
        const member = this.#memberFor(what, 'in a common');
        if (isNumber(member)) offset = 8 * Math.ceil(offset / 8);
        Object.assign(member, { offset, cluster });
        cluster.members.push(member);
        offset += sizeOf(member.variable);
      });
    }
  }

  equate(set: readonly syntax.Designator[]): void {
    const scope = this.#scope;
    const places = set.map((node) => {
      const member = this.#memberFor(node, 'in an EQUIVALENCE');
      return { node, member, within: this.#offsetWithin(member.variable, node) };
    });
    const [first] = places;
    for (const { node, member, within } of places) {
      member.variable.isEquivalenced = true;
      const distance = first.member.offset + first.within - (member.offset + within);
      const [a, b] = [first.member.cluster, member.cluster];
      if (a === b && distance !== 0) scope.fail(node, `this would put ${node.name} in two places at once`);
      if (a === b) continue;
      if (a.common && b.common) scope.fail(node, 'an EQUIVALENCE cannot join two commons');
      if (b.common || (!a.common && b.members.length > a.members.length)) this.#slide(a, -distance, b);
      else this.#slide(b, distance, a);
    }
  }

  finish(dynamic: ReadonlySet<string>): void {
    for (const cluster of new Set([...this.#members.values()].map((member) => member.cluster))) {
      const { members, common } = cluster;
      const lowest = members.reduce((least, { offset }) => Math.min(least, offset), Number.POSITIVE_INFINITY);
      const origin = common ? 0 : lowest - modulo8(lowest - (members.find(isNumber)?.offset ?? lowest));
      const storage = this.#storageFor(cluster, dynamic);
      for (const member of members) {
        const { variable, place } = member;
        const offset = member.offset - origin;
        const complain = (message: string): void => this.#scope.reporter.error(place, `${variable.name} ${message}`);
        if (offset < 0) complain('would start before its common does');
        else if (isNumber(member) && offset % 8 !== 0) complain('would start in the middle of a word');
        const end = Math.ceil((offset + sizeOf(variable)) / 8);
        if (end > MEMORY_WORDS && storage.words <= MEMORY_WORDS)
          complain(`would end at word ${end}, but the machine has ${MEMORY_WORDS}`);
        storage.words = Math.max(storage.words, end);
        variable.home = { kind: 'stored', storage, offset };
      }
    }
  }

  #storageFor({ members, common }: Cluster, dynamic: ReadonlySet<string>): Storage {
    if (common === undefined)
      return localStorage(
        0,
        members.some(({ variable: { home } }) => home.kind === 'stored' && home.storage.isSaved),
      );
    const name = dynamic.has(common.name) ? '' : linkedName(common.name);
    return { kind: common.isTask ? 'task common' : 'common', name, words: 0, isSaved: true, initial: [] };
  }

  #slide(moved: Cluster, distance: number, into: Cluster): void {
    for (const member of moved.members) {
      member.offset += distance;
      member.cluster = into;
      into.members.push(member);
    }
  }

  #memberFor(name: syntax.Name, wanted: string): Member {
    const scope = this.#scope;
    const variable = scope.variable(name);
    if (variable.home.kind !== 'stored')
      scope.fail(name, `${name.name} has no storage of its own, so it cannot be ${wanted}`);
    let member = this.#members.get(variable);
    if (member === undefined) {
      member = { variable, place: scope.place(name), offset: 0, cluster: { members: [] } };
      member.cluster.members.push(member);
      this.#members.set(variable, member);
    }
    member.place = scope.place(name);
    return member;
  }

  /** One subscript for an array of several dimensions counts its elements, as in FORTRAN 66. */
  #offsetWithin(variable: Variable, node: syntax.Designator): number {
    const scope = this.#scope;
    const { list = [], substring } = node;
    if (list.length > variable.bounds.length) scope.fail(node, `${node.name} has too many subscripts`);
    if (substring && variable.type !== 'character')
      scope.fail(node, `${node.name} is not CHARACTER, so it has no substrings`);
    const index = elementIndex(
      variable,
      list.map((subscript) => checkIntegerConstant(scope, subscript)),
    );
    return index * elementSize(variable) + (substring?.first ? checkIntegerConstant(scope, substring.first) - 1 : 0);
  }
}

/** How many elements come before the one with these subscripts, in an array whose bounds are constant. */
export function elementIndex({ bounds }: Variable, subscripts: readonly number[]): number {
  return subscripts.reduceRight((outer, subscript, i) => {
    const [lower, upper] = [numberIn(bounds[i].lower) as number, numberIn(bounds[i].upper) as number];
    return outer * (upper - lower + 1) + subscript - lower;
  }, 0);
}

/** `results` are the names of a function and its entries, which share their storage too. */
export function layOut(
  scope: Scope,
  { commons, equivalences, dynamic }: Specifications,
  results: readonly syntax.Name[],
): void {
  const layout = new Layout(scope);
  for (const [i, common] of [...commons.values()].entries()) {
    if (i === MOST_COMMONS) scope.reporter.error(common.place, `a program unit has at most ${MOST_COMMONS} commons`);
    layout.addCommon(common);
  }
  for (const { statement, what } of equivalences) scope.within(statement, () => layout.equate(what));
  if (results.length > 1)
    scope.reporter.attempt(() => layout.equate(results.map((name) => ({ ...name, kind: 'name' }))));
  layout.finish(dynamic);
}
