/**
 * Finds the values of secret keywords, such as passwords, in a statement. It works on any text, since a statement with
 * a syntax error is shown too, and it goes on past a terminator, which may be a slip.
 *
 * @param lines The lines of one statement.
 * @param secrets The keywords whose values are secret, in upper case.
 * @returns For each line, a flag for each character: true if it is to be hidden.
 */
export function secretCharacters(lines: readonly string[], secrets: ReadonlySet<string>): boolean[][] {
  let word = '';
  let wordEnded = false;
  let hiding = false;
  let depth = 0;
  return lines.map((line) => {
    const hidden = new Array<boolean>(line.length).fill(false);
    let inLiteral = false;
    for (let i = 0; i < line.length; i++) {
      const character = line[i];
      if (character === "'") inLiteral = !inLiteral;
      if (character === '^' && !inLiteral) return hidden;
      if (hiding) {
        if (!inLiteral && character === '(') depth++;
        const ends = character === ',' || (/[.)]/.test(character) && !/\S/.test(line[i + 1] ?? ''));
        hiding = inLiteral || depth > 0 || !ends;
        if (!inLiteral && character === ')' && depth > 0) depth--;
        hidden[i] = hiding;
      } else if (/\w/.test(character)) {
        word = (wordEnded ? '' : word) + character.toUpperCase();
        wordEnded = false;
      } else {
        hiding = character === '=' && secrets.has(word);
        wordEnded = true;
        if (/\S/.test(character)) word = '';
      }
    }
    hiding = false;
    depth = 0;
    return hidden;
  });
}

/**
 * Removes the values of secret keywords, such as passwords, from a statement, so that it can be logged.
 *
 * @param lines The lines of one statement.
 * @param secrets The keywords whose values are secret, in upper case.
 * @returns The lines, with nothing after the `=` of each such keyword.
 */
export function cutSecrets(lines: readonly string[], secrets: ReadonlySet<string>): string[] {
  const hidden = secretCharacters(lines, secrets);
  return lines.map((line, n) => line.replace(/./gs, (character, i) => (hidden[n][i] ? '' : character)));
}
