// Reals converted in memory. To compare with ncaru and ibm2ieee, set COSLIB_CODEC_PEERS to a program that links them:
// it is given a routine's name and a count, and follows the protocol of `nativePeer`.
import { randomArray } from '@coslib/testing';
import { decodeReals, encodeReals, type RealFormat } from '@coslib/word';
import { compare } from '../compare.ts';
import { nativePeer } from '../native.ts';

const COUNT = 2 ** 21;
const PEERS = process.env.COSLIB_CODEC_PEERS;
const values = randomArray(COUNT, 1).map((x, i) => x * 10 ** ((i % 13) - 6));

if (!PEERS) console.log('\nLeft out: ncaru and ibm2ieee, as COSLIB_CODEC_PEERS is not set');

const decodings: [RealFormat, Float64Array | Float32Array, string?, string?][] = [
  ['cray64', new Float64Array(COUNT), 'ncaru', 'ctodpf'],
  ['cray64', new Float32Array(COUNT), 'ncaru', 'ctospf'],
  ['ibm32', new Float32Array(COUNT), 'ibm2ieee', 'ibm32ieee32'],
  ['ibm32', new Float64Array(COUNT), 'ibm2ieee', 'ibm32ieee64'],
  ['ibm64', new Float64Array(COUNT), 'ibm2ieee', 'ibm64ieee64'],
  ['cdc60', new Float64Array(COUNT)],
];

for (const [format, into, library, routine] of decodings) {
  const { bytes } = encodeReals(format, values);
  await compare({
    title: `${format} to float${8 * into.BYTES_PER_ELEMENT}, ${COUNT} values`,
    work: { amount: bytes.length / 1e9, unit: 'GB/s' },
    // ctospf truncates.
    tolerance: 2 ** -23,
    rounds: 9,
    contenders: [
      // Starting a peer write-protects our pages, so they are touched again before the clock starts, as the peer's are.
      {
        name: 'decodeReals',
        reset: (): unknown => into.fill(0),
        run: (): unknown => decodeReals(format, bytes, { into }),
        result: () => into,
      },
      routine
        ? nativePeer(`${library} ${routine}`, PEERS, [routine, COUNT], new Float64Array(bytes.buffer))
        : undefined,
    ],
  });
}

for (const format of ['cray64', 'ibm32', 'ibm64'] as const) {
  const into = encodeReals(format, values).bytes;
  await compare({
    title: `float64 to ${format}, ${COUNT} values`,
    work: { amount: values.byteLength / 1e9, unit: 'GB/s' },
    rounds: 9,
    contenders: [
      {
        name: 'encodeReals',
        run: (): unknown => encodeReals(format, values, { into }),
      },
    ],
  });
}
