// VAX F, D and G reals: sign 1, exponent 8 (11 in G), then a fraction whose leading 1 is hidden. The value is
// 0.1fff... · 2^(exponent - bias). They are stored as 16-bit words, most significant first, each with its low byte first.
// An exponent of 0 means zero whatever the fraction, or with the sign set a "reserved operand", which is read as NaN.
import { readUnsigned, writeUnsigned } from '../words/bits.ts';
import type { FormatDescription } from './formats.ts';
import type { Tally } from './placement.ts';
import { powerOfTwo } from './powers.ts';
import type { RealLayout } from './real-layout.ts';
import { FINITE, NOT_A_NUMBER, type Rounding, type WideReal } from './wide-real.ts';

function readWord(bytes: Uint8Array, at: number): number {
  return readUnsigned(bytes, at, 8) + 256 * readUnsigned(bytes, at + 8, 8);
}

function writeWord(bytes: Uint8Array, at: number, word: number): void {
  writeUnsigned(bytes, at, 16, ((word & 0xff) << 8) | (word >> 8));
}

/** How to read and write one real of a VAX format. */
export function vaxLayout({ family, bits }: FormatDescription): RealLayout {
  // The fraction's bits in the first word, without the hidden one.
  const headBits = family === 'vaxg' ? 4 : 7;
  const hidden = 1 << headBits;
  const mostField = 0x7fff >> headBits;
  const bias = (mostField + 1) / 2;
  // The first three words hold 33 + headBits bits of fraction; this brings them to the top of 48.
  const toTop = powerOfTwo(15 - headBits);
  const lastWordUnit = 0x1_0000 / toTop;
  return {
    read(bytes: Uint8Array, at: number, real: WideReal): void {
      const head = readWord(bytes, at);
      const field = (head & 0x7fff) >> headBits;
      if (field === 0) {
        real.set(false, 0, 0, 0);
        if (head > 0x7fff) real.state = NOT_A_NUMBER;
        return;
      }
      const third = bits > 32 ? readWord(bytes, at + 32) : 0;
      const last = bits > 32 ? readWord(bytes, at + 48) / lastWordUnit : 0;
      const upper = (hidden + (head % hidden)) * 2 ** 32 + readWord(bytes, at + 16) * 2 ** 16 + third;
      real.set(head > 0x7fff, field - bias, upper * toTop + Math.floor(last), (last % 1) * 2 ** 48);
    },
    write(bytes: Uint8Array, at: number, real: WideReal, rounding: Rounding, tally: Tally): void {
      real.round(bits - 15 + headBits, rounding);
      const field = real.exponent + bias;
      const sign = real.negative ? 0x8000 : 0;
      let words = [0, 0, 0, 0];
      if (real.state === NOT_A_NUMBER) words[0] = 0x8000;
      else if (real.state !== FINITE || (real.high > 0 && field > mostField)) {
        tally.overflows++;
        words = [sign + 0x7fff, 0xffff, 0xffff, 0xffff];
      } else if (real.high > 0 && field < 1) tally.underflows++;
      else if (real.high > 0) {
        const upper = Math.floor(real.high / toTop);
        const head = sign + (field << headBits) + Math.floor(upper / 2 ** 32) - hidden;
        words = [head, upper >>> 16, upper & 0xffff, ((real.high % toTop) + real.low / 2 ** 48) * lastWordUnit];
      }
      for (let i = 0; i < bits / 16; i++) writeWord(bytes, at + 16 * i, words[i]);
    },
  };
}
