// The lines that start with CDIR$.
import type { Scanner } from './scanner.ts';
import type { Directive, Name } from './tree.ts';

/** Followed by names. Since blanks mean nothing, these must be known to tell where the first name starts. */
const WITH_NAMES: readonly string[] = ['VFUNCTION', 'DYNAMIC', 'NOSIDEEFFECTS', 'INT24', 'INT64'];

const KNOWN = `EJECT LIST NOLIST CODE NOCODE IVDEP IVDMO VECTOR NOVECTOR NORECURRENCE NEXTSCALAR SHORTLOOP ALIGN BLOCK BL NOBL CVL
  NOCVL ROLL UNROLL NOIFCON RESUMEIFCON NODOREP RESUMEDOREP SCHED NOSCHED SAFEIF UNSAFEIF FASTMD SLOWMD SAFEDIV
  UNSAFEDIV BOUNDS FLOW NOFLOW DEBUG NODEBUG`;

function names(scanner: Scanner): Name[] {
  return scanner.peek() === '' || scanner.peek() === ')' ? [] : scanner.list(() => scanner.name());
}

/** directive {, directive}, where one is: word [= count] | word [(] names [)] */
export function directives(scanner: Scanner): Directive[] {
  const found: Directive[] = [];
  do {
    const at = scanner.here();
    const listing = WITH_NAMES.find((word) => scanner.accept(word));
    const name = listing ?? scanner.word();
    if (!listing && !KNOWN.split(/\s+/).includes(name)) {
      scanner.reporter.warning({ statement: scanner.statement, at }, 'this directive is not known, and is ignored');
      scanner.at = scanner.statement.text.length;
    } else if (scanner.peek() === '(') found.push({ name, at, names: scanner.inParentheses(() => names(scanner)) });
    else if (listing) found.push({ name, at, names: names(scanner) });
    // With a count, NOVECTOR and the like speak only of short loops, for which nothing here changes.
    else if (scanner.accept('=')) scanner.digits();
    else found.push({ name, at });
  } while (scanner.accept(','));
  return found;
}
