import type { Content, Fault, FileListing } from '@coslib/rescue';
import type { Command } from 'commander';
import { addReadFlags, addSalvageFlag, INPUT_HELP, type ReadFlags, readOptions } from '../flags.ts';
import { nextCommand } from '../next-command.ts';
import { reading } from '../reading.ts';
import { counted, inputName, printable, printJson, printMuch } from '../terminal.ts';

interface LsFlags extends ReadFlags {
  readonly json?: boolean;
}

function fileLine({ records, bytes, shortest, longest, labels }: FileListing, number: number): string {
  const lengths = records < 2 ? '' : shortest === longest ? `, ${longest} each` : `, ${shortest} to ${longest} each`;
  const volumes = [...(labels?.earlierVolumes ?? []), labels?.volume].join(' + ');
  const facts = [
    volumes,
    labels?.dataset,
    labels?.recordFormat,
    labels?.section && !labels.earlierVolumes && `section ${labels.section}`,
    labels?.continues && 'continued on another volume',
  ];
  const label = labels ? ` (${facts.filter(Boolean).join(', ')})` : '';
  return `file ${number}${label}: ${counted(records, 'record')}, ${counted(bytes, 'byte')}${lengths}`;
}

function contentLine({ firstRecord, lastRecord, description, reason, isDoubtful, layout, skip }: Content): string {
  const records = firstRecord === lastRecord ? `record ${firstRecord}` : `records ${firstRecord}-${lastRecord}`;
  const part = skip && !layout ? `, from byte ${skip}` : '';
  return `  ${records}${part}: ${isDoubtful ? 'perhaps ' : ''}${description} (${reason})`;
}

async function list(path: string, flags: LsFlags, onFault: (fault: Fault) => void): Promise<void> {
  const { listFile } = await import('@coslib/rescue/node');
  const faults: Fault[] = [];
  const listing = await listFile(path, {
    ...readOptions(flags),
    onFault(fault: Fault): void {
      if (flags.json) faults.push(fault);
      onFault(fault);
    },
  });
  const files = listing.files.map((file, i) => ({
    ...file,
    contents: file.contents.map((content) => ({
      ...content,
      next: nextCommand(path, flags, listing, i + 1, content),
      alternatives: content.alternatives?.map((guess) => ({
        ...guess,
        next: nextCommand(path, flags, listing, i + 1, content, guess),
      })),
    })),
  }));
  if (flags.json) return printJson({ path, ...listing, files, faults });
  return printMuch((add): void => {
    const line = (text: string): void => add(`${printable(text)}\n`);
    line(`${inputName(path)}: ${listing.description}${listing.compression ? ', in gzip' : ''} (${listing.reason})`);
    for (const [i, file] of files.entries()) {
      line(fileLine(file, i + 1));
      for (const content of file.contents) {
        line(contentLine(content));
        line(`    ${content.next}`);
        for (const { description, reason, next } of content.alternatives ?? []) {
          line(`  or ${description} (${reason})`);
          line(`    ${next}`);
        }
      }
    }
  });
}

export function addLs(program: Command): void {
  const command = program
    .command('ls')
    .description('say what a file is, what its records hold, and what to run next')
    .argument('<file...>', INPUT_HELP)
    .option('--json', 'print a line of JSON for each file');
  addSalvageFlag(addReadFlags(command)).action(async (paths: string[], flags: LsFlags): Promise<void> => {
    for (const path of paths) await reading(path, flags, (onFault) => list(path, flags, onFault));
  });
}
