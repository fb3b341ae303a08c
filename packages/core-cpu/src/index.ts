export {
  type AssembleOptions,
  type Assembly,
  AssemblyError,
  assemble,
  type Diagnostic,
  type SystemText,
} from './assembler/assemble.ts';
export type { CoreCpuErrorCode } from './error-codes.ts';
export {
  decodeInstruction,
  formatInstruction,
  formatParcelAddress,
  type Instruction,
  type ValueNamer,
} from './instructions/decode.ts';
export { Cpu, type Modes, type RunOptions, type Stop, type StopReason } from './machine/cpu.ts';
export { loadExchangePackage, saveExchangePackage } from './machine/exchange-package.ts';
export { CentralMemory } from './machine/memory.ts';
export { type DisassembleOptions, disassemble } from './object/disassemble.ts';
export type { Block, CallingSequence, Entry, ModuleText, ObjectModule, Relocation } from './object/module.ts';
export { entryAddress, placeModule } from './object/place.ts';
export { readModules } from './object/read.ts';
export { writeModule } from './object/write.ts';
