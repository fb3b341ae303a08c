import type { Command } from 'commander';
import { InvalidArgumentError, Option } from '../commander.ts';
import { addReadFlags, type ReadFlags, readOptions } from '../flags.ts';
import { print, warn } from '../terminal.ts';

interface ViewFlags extends ReadFlags {
  readonly open: boolean;
  readonly port?: number;
  readonly output?: string;
}

function portNumber(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a port from 0 to 65535.');
}

/** The ending keeps `cos view -o DATA` from replacing the data. */
function pagePath(text: string): string {
  if (text === '-' || /\.html?$/i.test(text)) return text;
  throw new InvalidArgumentError('Give a name that ends in .html, or - for standard output.');
}

async function readPage(): Promise<string> {
  const { readFile } = await import('node:fs/promises');
  // The build puts the page beside the bundle.
  return readFile(new URL('viewer.html', import.meta.url), 'utf8');
}

async function savePage(output: string): Promise<void> {
  const { writeOutput } = await import('@coslib/rescue/node');
  const page = Buffer.from(await readPage());
  await writeOutput(output, { isText: true }, (sink) => sink.write(page, 0));
}

async function view(path: string | undefined, flags: ViewFlags): Promise<void> {
  const { servePage } = await import('../view/server.ts');
  const { salvage: _, ...framing } = readOptions(flags);
  const url = await servePage(await readPage(), { path, framing, port: flags.port ?? 0 });
  print(`${url}\n`);
  warn('serving that address to this machine only; press Ctrl-C to stop');
  if (flags.open)
    (await import('../view/browser.ts')).openBrowser(url, () =>
      warn('no browser could be started; open the address in one'),
    );
}

export function addView(program: Command): void {
  const command = program
    .command('view')
    .description('look through a file in a browser: its records and damage, words, plots and text')
    .argument('[file]', 'a data file or tape image (default: an empty page to drop one on)')
    .option('--no-open', 'print the address, but start no browser')
    .option('--port <N>', 'serve on this port of 127.0.0.1 (default: any free one)', portNumber)
    .addOption(
      new Option('-o, --output <page>', 'only write the page, which works alone on a dropped file')
        .argParser(pagePath)
        .conflicts(['port', 'flat', 'format', 'recordFormat', 'recordSize', 'tapeFormat']),
    );
  addReadFlags(command).action(async (path: string | undefined, flags: ViewFlags): Promise<void> => {
    if (flags.output === undefined) return view(path, flags);
    if (path !== undefined) command.error('error: --output writes the page with no data in it, so give no file');
    return savePage(flags.output);
  });
}
