/** Whether a name fits a pattern, if there is one. `-` matches any run of characters, and `*` any one. */
export function matches(pattern: string | undefined, name: string): boolean {
  if (pattern === undefined) return true;
  // The ends of the name's prefixes that the pattern so far can match.
  let ends = [0];
  for (const character of pattern) {
    if (character !== '-')
      ends = ends.filter((at) => at < name.length && ['*', name[at]].includes(character)).map((at) => at + 1);
    else if (ends.length > 0) ends = Array.from({ length: name.length - ends[0] + 1 }, (_, i) => ends[0] + i);
  }
  return ends.includes(name.length);
}
