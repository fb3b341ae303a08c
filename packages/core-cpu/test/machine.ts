import { onTestFinished } from 'vitest';
import { assemble, CentralMemory, Cpu, placeModule } from '../src/index.ts';

/** Statements parted by `|` as a module. A label is written `NAME:`. */
export function source(statements) {
  const lines = statements.split(/\s*\|\s*/).map((text) => (/^\S+: /.test(text) ? text.replace(':', '') : ` ${text}`));
  return [' IDENT TEST', ...lines, ' END'].join('\n');
}

/** A CPU at word 0 of the statements, with their blocks one after another and room behind them. */
export function load(statements, options) {
  const [module] = assemble(source(statements), options).modules;
  const bases = module.blocks.map((_, i) => module.blocks.slice(0, i).reduce((total, { length }) => total + length, 0));
  const memory = new CentralMemory(1024, 2048);
  placeModule(module, bases, [], memory.words);
  const cpu = new Cpu(memory);
  onTestFinished(() => [cpu, memory].forEach((owned) => void owned.free()));
  return cpu;
}
