import type { Fault } from '@coslib/rescue';
import type { Command } from 'commander';
import { addReadFlags, INPUT_HELP, type ReadFlags, readOptions } from '../flags.ts';
import { VOLUME_ADVICE } from '../reading.ts';
import { EXIT, fail } from '../status.ts';
import { counted, inputName, print, printable, printJson, warn } from '../terminal.ts';

interface CheckFlags extends ReadFlags {
  readonly json?: boolean;
}

async function check(path: string, flags: CheckFlags): Promise<void> {
  const [{ checkArchive, describeFault }, { withVolumes }] = await Promise.all([
    import('@coslib/rescue'),
    import('@coslib/rescue/node/library'),
  ]);
  const name = inputName(path);
  const faults: Fault[] = [];
  const onFault = (fault: Fault): void => {
    process.exitCode = EXIT.badData;
    if (flags.json) faults.push(fault);
    else print(`${name}: ${fault.code} ${printable(describeFault(fault))}\n`);
    if (fault.code === 'MISSING_VOLUME' && !flags.json) warn(VOLUME_ADVICE);
  };
  const { faultCount, ...report } = await withVolumes(path, { ...readOptions(flags), onFault }, checkArchive);
  const isUnframed = report.format === 'flat' && !flags.recordFormat && !flags.recordSize;
  const contents = isUnframed
    ? 'it has no known record framing that could show damage'
    : `${counted(report.records, 'whole record')} in ${counted(report.files, 'file')}`;
  if (flags.json) printJson({ path, ...report, faults });
  else print(`${name}: ${faultCount === 0 ? 'no faults' : counted(faultCount, 'fault')}; ${contents}\n`);
}

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every fault with its offset, and exit 1 if there is one')
    .argument('<file...>', INPUT_HELP)
    .option('--json', 'print a line of JSON for each file');
  addReadFlags(command).action(async (paths: string[], flags: CheckFlags): Promise<void> => {
    for (const path of paths) await check(path, flags).catch((error) => fail(error, path));
  });
}
