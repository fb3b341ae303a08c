import { CosError } from '@coslib/word';
import type { Command } from 'commander';
import { openInput } from '../program-files.ts';
import { fail } from '../status.ts';
import { printMuch } from '../terminal.ts';

interface DisasmFlags {
  readonly module?: string;
  readonly all?: boolean;
}

async function disasm(path: string, { module: wanted, all }: DisasmFlags): Promise<void> {
  const [{ loadModules }, { disassemble }] = await Promise.all([
    import('@coslib/cos-kernel'),
    import('@coslib/core-cpu'),
  ]);
  const { name, modules } = loadModules(openInput(path));
  const chosen = modules.filter(
    (module) => wanted === undefined || [module, ...module.entries].some((named) => named.name === wanted),
  );
  if (chosen.length === 0) throw new CosError('BAD_ARGUMENT', `${name} has no module or entry called ${wanted}`);
  await printMuch((add): void => {
    for (const module of chosen) for (const line of disassemble(module, { all })) add(`${line}\n`);
  });
}

export function addDisasm(program: Command): void {
  program
    .command('disasm')
    .description('show a Cray program or library as CAL')
    .argument('<file>', 'a relocatable, absolute or library file, or - for standard input')
    .option('--module <name>', 'only the module with this name or entry')
    .option('--all', 'read every word as code, not only what the entries lead to')
    .action((path: string, flags: DisasmFlags) => disasm(path, flags).catch((error: unknown) => fail(error)));
}
