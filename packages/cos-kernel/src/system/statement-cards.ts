// The JCB has room for one card. A longer statement is cut into several, each but the last ending in ^, and the
// program asks for the rest with F$GNS.
import { JCB } from './tables.ts';

/** A zero byte ends the text. */
const MOST_CHARACTERS: number = 8 * (JCB.crackedList - JCB.statement) - 1;
const CARD_COLUMNS = 80;

export function cardsOf(statement: string): string[] {
  const cards: string[] = [];
  let rest = statement.replace(/[^\0-\xff]/gu, '?');
  while (rest.length > MOST_CHARACTERS) {
    const head = rest.slice(0, CARD_COLUMNS - 2);
    const comma = head.replace(/'[^']*'?/g, (literal) => '_'.repeat(literal.length)).lastIndexOf(',');
    const card = comma > 0 ? head.slice(0, comma + 1) : head.replace(/'+$/, '') || head;
    // A literal that is cut is closed, and opened again on the next card.
    const quote = card.split("'").length % 2 === 0 ? "'" : '';
    cards.push(`${card}${quote}^`);
    rest = quote + rest.slice(card.length);
  }
  return [...cards, rest];
}
