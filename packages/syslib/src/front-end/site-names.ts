// TEXT was a message to one site's front end, such as 'ONLINE,FLNM=/RAF/ERRS,MAXERR=0'. These find a file's name in it.

function field(text: string, keyword: string): string | undefined {
  return new RegExp(`(?:^|,)\\s*${keyword}\\s*=([^,]*)`, 'i').exec(text)?.[1].trim() || undefined;
}

/** Whether TEXT is a list of a site's keywords, and not a file's name. */
export function isSiteText(text: string): boolean {
  return field(text, 'FLNM') !== undefined || (text.includes(',') && field(text, '[A-Z]+') !== undefined);
}

/** The files that FLNM may mean, best first: its path within the stage, then its last part; each with FLTY, then without. */
export function siteFileNames(text: string): string[] {
  const [path, type] = [field(text, 'FLNM')?.replace(/^\/+/, ''), field(text, 'FLTY')];
  if (!path) return [];
  const names = new Set([path, path.slice(path.lastIndexOf('/') + 1)]);
  return [...names].flatMap((name) => (type ? [`${name}.${type}`, name] : name));
}
