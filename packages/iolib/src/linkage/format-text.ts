import { getCharacters } from '../items/characters.ts';
import type { CharacterArgument } from './call.ts';

const FIRST_LOOK = 128;
/** A FORMAT statement had at most 1320 characters, but a program could build a longer one. */
const LONGEST = 1 << 16;

/** The length of a format up to its closing parenthesis, or -1 if the text ends first. */
function formatLength(text: string): number {
  const token = /([()])|(['"*])|(\d[\d ]*)(H?)/gi;
  let depth = 0;
  for (let match = token.exec(text); match !== null; match = token.exec(text)) {
    const [, parenthesis, quote, count, hollerith] = match;
    if (parenthesis !== undefined) depth += parenthesis === '(' ? 1 : -1;
    if (depth <= 0) return token.lastIndex;
    if (hollerith) token.lastIndex += Number(count.replaceAll(' ', ''));
    if (quote === undefined) continue;
    token.lastIndex = text.indexOf(quote, token.lastIndex) + 1;
    if (token.lastIndex === 0) break;
  }
  return -1;
}

/** A format in memory, up to its closing parenthesis. Only a CHARACTER variable comes with a length. */
export function formatText(memory: BigUint64Array, argument: CharacterArgument): string {
  if (argument.length > 0) {
    const text = getCharacters(memory, argument.first, argument.length);
    const end = formatLength(text);
    return end < 0 ? text : text.slice(0, end);
  }
  // CFT puts a FORMAT statement's label in the word before its text, and passes the address of that.
  const first = argument.first + (/^[ \d]{8}\(/.test(getCharacters(memory, argument.first, 9)) ? 8 : 0);
  for (let length = FIRST_LOOK; ; length *= 4) {
    const text = getCharacters(memory, first, length);
    const end = formatLength(text);
    if (end >= 0) return text.slice(0, end);
    if (text.length < length || length >= LONGEST) return text;
  }
}
