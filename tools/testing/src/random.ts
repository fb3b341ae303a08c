/** A repeatable stream of numbers in [0, 1) with 53 random bits each: a Weyl sequence through an integer mixer. */
export function seededRandom(seed: number): () => number {
  let counter = Math.imul(seed, 0x2c1b_3c6d);
  const next32 = (): number => {
    counter = (counter + 0x9e37_79b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x21f0_aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a_2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  };
  return (): number => (next32() * 2 ** 21 + (next32() >>> 11)) / 2 ** 53;
}

/** Repeatable numbers in [-1, 1). */
export function randomArray(length: number, seed: number): Float64Array {
  const random = seededRandom(seed);
  const array = new Float64Array(length);
  for (let i = 0; i < length; i++) array[i] = 2 * random() - 1;
  return array;
}
