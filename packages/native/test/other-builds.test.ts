// The same calls, in builds that Node does not load.
import { afterAll, expect, test } from 'vitest';
import { useNative, useWebAssembly } from '../dist/index.js';
import { callOf, TWINS } from './calls.ts';
import { buildReplay, callInNode, callInProgram } from './replay.ts';
import { COMPILER, describeWith, firstDifference, loadVariants, SANITIZERS } from './tools.ts';

const CROSS_COMPILER = 'aarch64-linux-gnu-gcc';

/** The calls on which a program differs from the module in Node. */
function differences(command, seeds) {
  const calls = TWINS.flatMap((name) => Array.from({ length: seeds }, (_, seed) => callOf(name, seed)));
  const outcomes = callInProgram(command, calls);
  useNative();
  const differing = calls.filter((call, i) => firstDifference(outcomes[i], callInNode(call)) !== -1);
  return differing.map(({ name, seed }) => `${name} ${seed}`);
}

afterAll(useWebAssembly);

describeWith([COMPILER, 'gcc'], 'under AddressSanitizer', () => {
  test('no kernel steps outside an operand, and the bits are the same', { timeout: 600_000 }, () => {
    const program = buildReplay(['gcc', ...SANITIZERS], process.arch);
    for (const variant of loadVariants()) expect(differences([program, variant], 100)).toEqual([]);
    const cut = callOf('addDots', 1);
    cut.operands[0] = cut.operands[0].subarray(1);
    expect(() => callInProgram([program, useNative()], [cut])).toThrow(/heap-buffer-overflow/);
  });
});

describeWith([COMPILER, CROSS_COMPILER, 'qemu-aarch64'], 'under an emulator', () => {
  test('NEON gives the bits of this processor', { timeout: 600_000 }, () => {
    const program = buildReplay([CROSS_COMPILER, '-Wall', '-Wextra', '-Werror'], 'arm64', ['-static']);
    expect(differences(['qemu-aarch64', program, 'neon'], 100)).toEqual([]);
  });
});
