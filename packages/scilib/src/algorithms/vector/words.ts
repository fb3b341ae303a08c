// The arrays of routines that move or compare words, whatever the words mean.

/** An `Int32Array` stands for words that hold its integers. */
export type IntegerWords = Int32Array | BigInt64Array | BigUint64Array;

export type Words = Float64Array | IntegerWords;
