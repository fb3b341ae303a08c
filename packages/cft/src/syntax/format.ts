// FORMAT statements. The library reads a format when the program runs, so here it is only closed up and looked over.
import { checkCharacters } from './constants.ts';
import { isDigit, type Scanner } from './scanner.ts';

/** All that may stand in a format outside its text. */
const FORMAT_CHARACTERS = /[ABDEFGILNOPRSTXZ\d(),./:$+-]/;

/** A run of text, with its delimiters or its count, or undefined if the statement ends inside it. */
function literal(scanner: Scanner, delimiter: string): string | undefined {
  const start = scanner.here();
  return scanner.delimited() === undefined
    ? undefined
    : delimiter + scanner.statement.text.slice(start + 1, scanner.at);
}

/**
 * The format that comes next, from `(` to its partner, without the blanks that mean nothing. It is undefined if the
 * parentheses do not close. `doubt` is told of each character that no format has.
 */
export function scanFormat(scanner: Scanner, doubt: (at: number) => void): string | undefined {
  let text = '';
  let depth = 0;
  do {
    const next = scanner.peek();
    let piece: string | undefined;
    if (next === "'" || next === '"' || next === '*') piece = literal(scanner, next);
    else if (isDigit(next)) {
      piece = scanner.digits();
      if (scanner.accept('H')) {
        const characters = scanner.raw(Number(piece));
        piece = characters === undefined ? undefined : `${piece}H${characters}`;
      }
    } else if (next !== '') {
      if (!FORMAT_CHARACTERS.test(next)) doubt(scanner.at);
      depth += Number(next === '(') - Number(next === ')');
      piece = scanner.next();
    }
    if (piece === undefined) return undefined;
    text += piece;
  } while (depth > 0);
  return text;
}

/** FORMAT ( ... ), after its keyword. */
export function format(scanner: Scanner): string {
  const at = scanner.here();
  const { statement, reporter } = scanner;
  if (scanner.peek() !== '(') scanner.expected("'('");
  let doubts = 0;
  const text = scanFormat(scanner, (place): void => {
    if (doubts++ === 0)
      reporter.warning(
        { statement, at: place },
        'no edit descriptor has this character, so the format will fail when it is used',
      );
  });
  if (text === undefined)
    scanner.fail('the format does not close; check its parentheses, quotes and Hollerith counts', at);
  return checkCharacters(scanner, text, at);
}
