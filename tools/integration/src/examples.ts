// The examples in a Markdown page, which run in order in one folder:
//   ```js                     a module; a ```text block straight after it is what it must print
//   ```console                lines that start with "$ " are commands, the others what they must print
//   ```anything title="NAME"  a file for later examples
// In expected output, "..." stands for any text.

export type Example =
  | { readonly kind: 'file'; readonly line: number; readonly name: string; readonly text: string }
  | { readonly kind: 'module' | 'command'; readonly line: number; readonly text: string; readonly output?: string };

function commandsOf(transcript: string, line: number): Example[] {
  return [...transcript.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, text, output]) => ({
    kind: 'command',
    line,
    text,
    output,
  }));
}

export function findExamples(markdown: string): Example[] {
  const blocks = markdown.matchAll(/^```(\w+)(?: title="(.+)")?\n([\s\S]*?)^```\n(?=\n```text\n([\s\S]*?)^```$|)/gm);
  return [...blocks].flatMap(({ 1: language, 2: name, 3: text, 4: output, index }): Example[] => {
    const line = markdown.slice(0, index).split('\n').length;
    if (name !== undefined) return [{ kind: 'file', line, name, text }];
    if (language === 'js') return [{ kind: 'module', line, text, output }];
    return language === 'console' ? commandsOf(text, line) : [];
  });
}

/** Whether output is as a page shows it, trailing blanks apart. */
export function printsAsShown(actual: string, shown: string): boolean {
  const trim = (text: string): string => text.replace(/ +$/gm, '').trimEnd();
  const literals = trim(shown).split('...');
  const pattern = literals.map((literal) => literal.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('[\\s\\S]*?');
  return new RegExp(`^${pattern}$`).test(trim(actual));
}
