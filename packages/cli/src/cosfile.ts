#!/usr/bin/env node
import type { Fault } from '@coslib/rescue';
import { withArchive } from '@coslib/rescue/node';
import { reportAsCosfile } from '@coslib/rescue/node/library';
import { CosError } from '@coslib/word';
import { Complaint, runAsRda } from './rda/main.ts';
import { printable, printMuch } from './terminal.ts';

const USAGE = `usage: cosfile [-v] FILE...

Describes the files and records of COS-blocked datasets.

  -v  list the record sizes as well`;

await runAsRda(async (args): Promise<void> => {
  const paths = args.filter((arg) => arg !== '-v');
  const flag = paths.find((arg) => arg.startsWith('-'));
  if (flag !== undefined) throw new Complaint(`Error: invalid flag ${printable(flag)}\n${USAGE}`);
  if (paths.length === 0) throw new Complaint(USAGE);
  await printMuch(async (add): Promise<void> => {
    // Scripts take anything on standard error to mean "not blocked".
    const onFault = ({ message }: Fault): void => add(`  Warning: ${message}\n`);
    for (const path of paths) {
      await withArchive(path, { format: 'cos', onFault }, (archive): void => {
        add(`\nProcessing dataset: ${printable(path)}\n`);
        reportAsCosfile(archive, args.includes('-v'), add);
      }).catch((error) => {
        if (!(error instanceof CosError && error.cause instanceof CosError)) throw error;
        throw new Complaint(
          `\n${printable(error.message)}${error.code === 'NOT_BLOCKED' ? '' : `\n${printable(error.cause.message)}`}`,
        );
      });
    }
  });
});
