import { assemble, CentralMemory, Cpu, placeModule } from '@coslib/core-cpu';
import { randomArray } from '@coslib/testing';
import { crayToNumbers, numbersToCray } from '@coslib/word';
import { compare } from '../compare.ts';
import { craySim } from '../cray-sim.ts';

const DATA = 1024;
const ELEMENTS = 1024;
const RESULT = DATA + 2 * ELEMENTS;
const PASSES = 1000;

/** A generator of random numbers that counts them into a table: shifts, logic, memory and a jump that defies guessing. */
const SCALAR = `
         A7        ${ELEMENTS * PASSES}
         S1        1985
         S7        ${ELEMENTS - 1}
         A5        3
LOOP     S0        S1<13
         S2        S1
         S2        S2<13
         S1        S1\\S2
         S2        S1
         S2        S2>7
         S1        S1\\S2
         S3        S1&S7
         A1        S3
         A2        ${RESULT},A1
         JSM       SKIP
         A2        A2+A5
SKIP     A2        A2+1
         ${RESULT},A1 A2
         A7        A7-1
         A0        A7
         JAN       LOOP`;

/** Z = Z + X*Y, a multiply and an add for each element. */
const VECTOR = `
         A6        64
         VL        A6
         A7        ${PASSES}
         A5        ${ELEMENTS}
PASS     A1        0
STRIP    A2        ${DATA}
         A0        A1+A2
         V1        ,A0,1
         A3        A1+A5
         A0        A3+A2
         V2        ,A0,1
         A2        ${RESULT}
         A0        A1+A2
         V3        ,A0,1
         V4        V1*FV2
         V5        V3+FV4
         ,A0,1     V5
         A1        A1+A6
         A0        A1-A5
         JAN       STRIP
         A7        A7-1
         A0        A7
         JAN       PASS`;

async function race(title: string, code: string, flops: number | undefined): Promise<void> {
  const image = new BigUint64Array(RESULT + ELEMENTS);
  placeModule(assemble(` IDENT LOOP${code}\n EX\n END`).modules[0], [0], [], image);
  image.set(numbersToCray(randomArray(2 * ELEMENTS, 1)).words, DATA);
  const read = (words: BigUint64Array): ArrayLike<number> =>
    flops ? crayToNumbers(words.slice(RESULT)).values : Array.from(words.subarray(RESULT), Number);
  const cpu = new Cpu(new CentralMemory(image.length));
  const reset = (): void => {
    cpu.memory.words.set(image);
    cpu.p = 0;
  };
  reset();
  cpu.run();
  await compare({
    title,
    work: flops ? { amount: flops / 1e6, unit: 'MFLOPS' } : { amount: cpu.executed / 1e6, unit: 'MIPS' },
    rounds: 5,
    contenders: [
      {
        name: 'core-cpu',
        reset,
        run: (): unknown => cpu.run(),
        result: (): ArrayLike<number> => read(cpu.memory.words),
      },
      craySim('run', image, read),
    ],
  });
}

await race('Scalar integer loop', SCALAR, undefined);
await race('Vector multiply and add, 64 elements at a time', VECTOR, 2 * ELEMENTS * PASSES);
