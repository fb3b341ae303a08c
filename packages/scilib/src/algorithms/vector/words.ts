// The arrays of routines that move or compare words, whatever the words mean.

/** An `Int32Array` stands for words that hold its integers. */
export type IntegerWords = Int32Array | BigInt64Array | BigUint64Array;

export type Words = Float64Array | IntegerWords;

/** An array's 32-bit pieces. A 64-bit element's low half comes first, as in WebAssembly. */
export function halvesOf(array: Words): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}
