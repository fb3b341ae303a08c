#!/usr/bin/env node
import { splitFile } from '@coslib/rescue/node';
import { Complaint, runAsRda } from './rda/main.ts';
import { printable, warn } from './terminal.ts';

const USAGE = `usage: cossplit [-m MAX] [-p PREFIX] FILE

Writes each file of a COS-blocked dataset as a dataset of its own: f001, f002, ...

  -m MAX     stop after MAX files
  -p PREFIX  name them PREFIX.f001, PREFIX.f002, ...`;

await runAsRda(async (args): Promise<void> => {
  let max: number | undefined;
  let prefix = '';
  while (args.length > 1) {
    const [flag, value] = args.splice(0, 2);
    if (flag === '-p') prefix = `${value}.`;
    else if (flag === '-m' && /^0*[1-9]\d*$/.test(value)) max = Number(value);
    else throw new Complaint(`Error: invalid flag ${printable(`${flag} ${value}`)}\n${USAGE}`);
  }
  if (args.length === 0 || args[0].startsWith('-')) throw new Complaint(USAGE);
  await splitFile(args[0], prefix, {
    format: 'cos',
    max,
    force: true,
    onFault: ({ message }) => warn(message, 'Warning'),
  });
});
