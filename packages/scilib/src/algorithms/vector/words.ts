// The arrays of routines that move or compare words, whatever the words mean.

/** An array of integer words. Each element of an `Int32Array` stands for a 64-bit word that holds its value. */
export type IntegerWords = Int32Array | BigInt64Array | BigUint64Array;

/** An array of words of any meaning, real or integer, one to an element. */
export type Words = Float64Array | IntegerWords;
