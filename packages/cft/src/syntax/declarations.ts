// Headings and specification statements. Each function starts after its statement's keyword.
import { integer } from './constants.ts';
import { argument, designator, expression, item, primary } from './expressions.ts';
import { isDigit, isLetter, type Scanner } from './scanner.ts';
import type {
  DataSet,
  Declaration,
  Declarator,
  Expression,
  Heading,
  Name,
  NamedList,
  Syntax,
  TypeName,
  TypeSpecifier,
} from './tree.ts';

const TYPE_NAMES: readonly (readonly [string, TypeName])[] = [
  ['INTEGER', 'integer'],
  ['REAL', 'real'],
  ['DOUBLEPRECISION', 'double'],
  ['DOUBLE', 'double'],
  ['COMPLEX', 'complex'],
  ['LOGICAL', 'logical'],
  ['CHARACTER', 'character'],
];

/** length: * digits | * ( expression ) | * (*) */
function length(scanner: Scanner): Expression | undefined {
  if (!scanner.accept('*')) return undefined;
  const at = scanner.here();
  if (isDigit(scanner.peek())) return integer(scanner, scanner.digits(), at);
  return scanner.peek() === '(' ? scanner.inParentheses(() => argument(scanner)) : scanner.expected('a length');
}

/** type: type-name [length]. Undefined if no type comes next. */
export function typeSpecifier(scanner: Scanner): TypeSpecifier | undefined {
  const at = scanner.here();
  if (scanner.sees('DOUBLECOMPLEX')) scanner.fail('CFT has no DOUBLE COMPLEX; its COMPLEX has 64 bits in each part');
  const type = TYPE_NAMES.find(([keyword]) => scanner.accept(keyword))?.[1];
  return type && { type, length: length(scanner), at };
}

/** bounds: ( [expression :] (expression | *) {, ...} ) */
function bounds(scanner: Scanner): Declarator['bounds'] {
  if (scanner.peek() !== '(') return undefined;
  return scanner.inParentheses(() =>
    scanner.list(() => {
      const first = argument(scanner);
      return scanner.accept(':') ? { lower: first, upper: argument(scanner) } : { upper: first };
    }),
  );
}

/** declarator: name [bounds] */
function declarator(scanner: Scanner): Declarator {
  return { ...scanner.name(), bounds: bounds(scanner) };
}

/** type [,] name [length] [bounds] [length] {, ...} */
export function typeStatement(scanner: Scanner, type: TypeSpecifier): Declaration {
  if (type.length) scanner.accept(',');
  const names = scanner.list((): Declarator => {
    const name = scanner.name();
    const before = length(scanner);
    return { ...name, bounds: bounds(scanner), length: before ?? length(scanner) };
  });
  return { kind: 'type', type, names };
}

/** name [length] [( [dummy {, dummy}] )], where a dummy is a name or a star. */
export function heading(scanner: Scanner, kind: Heading['kind'], type?: TypeSpecifier): Heading {
  const name = scanner.name(`the name of the ${kind}`);
  const typed = type && { ...type, length: length(scanner) ?? type.length };
  const dummy = (): Name => {
    const at = scanner.here();
    return scanner.accept('*') ? { name: '*', at } : scanner.name("a dummy argument's name");
  };
  const hasList = scanner.peek() === '(' && !scanner.accept('()');
  return { kind, name, type: typed, dummies: hasList ? scanner.inParentheses(() => scanner.list(dummy)) : [] };
}

/** PROGRAM name [( anything )] */
export function program(scanner: Scanner): Heading {
  const name = scanner.name('the name of the PROGRAM');
  if (scanner.skimParentheses() !== undefined) scanner.extension('a list on PROGRAM', name.at);
  return { kind: 'PROGRAM', name, dummies: [] };
}

/** BLOCK DATA [name] */
export function blockData(scanner: Scanner): Heading {
  return { kind: 'BLOCK DATA', name: scanner.peek() === '' ? { name: '', at: 0 } : scanner.name(), dummies: [] };
}

/** DIMENSION declarator {, declarator} */
export function dimension(scanner: Scanner): Declaration {
  const names = scanner.list((): Declarator => {
    const declared = declarator(scanner);
    return declared.bounds ? declared : scanner.expected(`the bounds of ${declared.name}`);
  });
  return { kind: 'DIMENSION', names };
}

/** [/ [name] /] member {, member} {[,] / [name] / member {, member}} */
function namedLists<Member>(scanner: Scanner, member: () => Member): NamedList<Member>[] {
  const lists: NamedList<Member>[] = [];
  do {
    let group: Name = { name: '', at: scanner.here() };
    if (scanner.accept('/')) {
      if (scanner.peek() !== '/') group = scanner.name();
      scanner.expect('/');
    }
    const members = [member()];
    while (scanner.accept(',') && scanner.peek() !== '/') members.push(member());
    lists.push({ group, members });
  } while (scanner.peek() === '/');
  return lists;
}

export function common(scanner: Scanner, isTask: boolean): Declaration {
  return { kind: 'COMMON', isTask, lists: namedLists(scanner, () => declarator(scanner)) };
}

export function namelist(scanner: Scanner): Declaration {
  const lists = namedLists(scanner, () => scanner.name());
  for (const { group } of lists)
    if (group.name === '') scanner.fail('a NAMELIST group needs a name between slashes', group.at);
  return { kind: 'NAMELIST', lists };
}

/** EQUIVALENCE ( designator , designator {, designator} ) {, ...} */
export function equivalence(scanner: Scanner): Declaration {
  const sets = scanner.list(() =>
    scanner.inParentheses(() => {
      const set = scanner.list(() => designator(scanner));
      return set.length > 1 ? set : scanner.expected("',' and a second name");
    }),
  );
  return { kind: 'EQUIVALENCE', sets };
}

/** letters: letter [- letter] */
function letterRange(scanner: Scanner): string {
  const at = scanner.here();
  const letter = (): number => (isLetter(scanner.peek()) ? scanner.next().charCodeAt(0) : scanner.expected('a letter'));
  const first = letter();
  const last = scanner.accept('-') ? letter() : first;
  if (last < first) scanner.fail('the letters of a range must be in alphabetical order', at);
  return String.fromCharCode(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/** IMPLICIT NONE | IMPLICIT type ( letters {, letters} ) {, ...} */
export function implicit(scanner: Scanner): Declaration {
  if (scanner.accept('NONE') || scanner.accept('SKOL') || scanner.accept('UNDEFINED')) {
    scanner.skimParentheses();
    return { kind: 'IMPLICIT NONE' };
  }
  const rules = scanner.list(() => ({
    type: typeSpecifier(scanner) ?? scanner.expected('a type or NONE'),
    letters: scanner.inParentheses(() => scanner.list(() => letterRange(scanner))).join(''),
  }));
  return { kind: 'IMPLICIT', rules };
}

/** PARAMETER ( name = expression {, ...} ) */
export function parameter(scanner: Scanner): Declaration {
  const constants = scanner.inParentheses(() =>
    scanner.list(() => {
      const name = scanner.name();
      scanner.expect('=');
      return { name, value: expression(scanner) };
    }),
  );
  return { kind: 'PARAMETER', constants };
}

/** SAVE [(name | / name /) {, ...}] */
export function save(scanner: Scanner): Declaration {
  const [names, commons]: Name[][] = [[], []];
  if (scanner.peek() === '') return { kind: 'SAVE', names, commons };
  scanner.list((): void => {
    const isCommon = scanner.accept('/');
    (isCommon ? commons : names).push(scanner.name());
    if (isCommon) scanner.expect('/');
  });
  return { kind: 'SAVE', names, commons };
}

/** POINTER ( name , declarator ) {, ...} */
export function pointer(scanner: Scanner): Declaration {
  const pairs = scanner.list(() =>
    scanner.inParentheses(() => {
      const name = scanner.name();
      scanner.expect(',');
      return { pointer: name, pointee: declarator(scanner) };
    }),
  );
  return { kind: 'POINTER', pairs };
}

/** value: [count *] [sign] constant */
function dataValue(scanner: Scanner): DataSet['values'][number] {
  const signed = (): Expression => {
    const at = scanner.here();
    const operator = scanner.peek();
    if (operator !== '+' && operator !== '-') return primary(scanner);
    scanner.next();
    return { kind: 'unary', operator, operand: primary(scanner), at };
  };
  const first = signed();
  return scanner.accept('*') ? { count: first, value: signed() } : { value: first };
}

/** DATA item {, item} / value {, value} / {[,] ...} */
export function data(scanner: Scanner): Syntax {
  const sets: DataSet[] = [];
  do {
    const items = scanner.list(() => item(scanner, designator));
    scanner.expect('/');
    sets.push({ items, values: scanner.list(() => dataValue(scanner)) });
    scanner.expect('/');
  } while (scanner.accept(',') || scanner.peek() !== '');
  return { kind: 'DATA', sets };
}
