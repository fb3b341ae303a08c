/** What a doc comment says. Each text is Markdown, with a line for each paragraph or item of a list. */
export interface Contract {
  readonly description: string;
  readonly params: readonly { readonly name: string; readonly text: string }[];
  readonly returns?: string;
  readonly throws: readonly string[];
}

/** Joins the lines that were broken only to fit the source's width. */
function unwrap(text: string): string {
  return text
    .trim()
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.replace(/\n(?!- |\|)\s*/g, ' '))
    .join('\n\n');
}

/** `comment` is the text between the opening slash and star and the closing ones. */
export function parseContract(comment: string): Contract {
  const text = comment.replace(/^[ \t]*\*[ ]?/gm, '');
  const [description, ...tags] = `\n${text}`.split(/\n(?=@[a-z]+\b)/).map(unwrap);
  const tagged = (tag: string): string[] =>
    tags.filter((block) => block.split(/\s/)[0] === tag).map((block) => block.slice(tag.length).trim());
  return {
    description,
    params: tagged('@param').map((block) => {
      const [name] = block.split(/\s/);
      return { name, text: block.slice(name.length).trim() };
    }),
    returns: tagged('@returns')[0],
    throws: tagged('@throws'),
  };
}
