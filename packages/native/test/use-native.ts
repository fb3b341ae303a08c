// Set up before each of scilib's test files when they run on the native kernels.
import { afterAll, beforeEach } from 'vitest';
import { useNative, useWebAssembly } from '../dist/index.js';
import { COMPILER, isInstalled } from './tools.ts';

if (process.env.CI || isInstalled(COMPILER)) useNative();
else beforeEach(({ skip }) => skip(`${COMPILER} not installed`));
afterAll(useWebAssembly);
