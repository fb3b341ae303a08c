#!/usr/bin/env node
// Compiles the kernels unless that is done, and prints the module's path. With --if-possible, failing is only a warning.
import { findBinary } from './binary.ts';

try {
  console.log(findBinary().path);
} catch (error) {
  console.error(`@coslib/native: ${(error as Error).message}`);
  if (!process.argv.includes('--if-possible')) process.exitCode = 1;
}
