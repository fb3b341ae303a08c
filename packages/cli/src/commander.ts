// Importing commander makes Node scan its CommonJS source for exports, which is a twentieth of a command's start-up.
import { createRequire } from 'node:module';
import type * as Commander from 'commander';

const commander: typeof Commander = createRequire(import.meta.url)('commander');

export const createCommand: typeof Commander.createCommand = commander.createCommand;
export const CommanderError: typeof Commander.CommanderError = commander.CommanderError;
export const InvalidArgumentError: typeof Commander.InvalidArgumentError = commander.InvalidArgumentError;
export const Option: typeof Commander.Option = commander.Option;
export type Option = Commander.Option;
