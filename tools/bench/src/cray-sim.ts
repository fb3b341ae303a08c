// cray-sim (github.com/andrastantos/cray-sim) has no command that runs a bare loop, so it joins through a driver
// built outside this repository and named by COSLIB_CRAY_SIM_DRIVER. The driver reads little-endian words, and writes its
// seconds as binary64 and then words. `add` and `mul` combine the two halves of the input; `run` takes the input
// as memory, runs from word 0 to the first EX, and writes the memory.
import { crayToNumbers } from '@coslib/word';
import type { Contender } from './compare.ts';
import { nativePeer } from './native.ts';

export function craySim(
  job: 'add' | 'mul' | 'run',
  input: BigUint64Array,
  read: (output: BigUint64Array) => ArrayLike<number> = (output): Float64Array => crayToNumbers(output).values,
): Contender | undefined {
  const peer = nativePeer(
    'cray-sim',
    process.env.COSLIB_CRAY_SIM_DRIVER,
    [job],
    new Float64Array(input.slice().buffer),
  );
  if (peer === undefined) console.log('\nLeft out: cray-sim needs COSLIB_CRAY_SIM_DRIVER');
  const output = (): Float64Array => peer?.result?.() as Float64Array;
  return peer && { ...peer, result: (): ArrayLike<number> => read(new BigUint64Array(output().slice().buffer)) };
}
