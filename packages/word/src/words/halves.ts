// Hot loops work on 64-bit elements in 32-bit halves, which need no bigint.

/**
 * Views an array in unsigned 32-bit pieces, so that a loop needs no bigint.
 *
 * @param array Any array whose start and length are multiples of four bytes.
 * @returns A view of the same bytes. A 64-bit element's low half comes first.
 */
export function halvesOf(array: ArrayBufferView): Uint32Array {
  return new Uint32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}

/**
 * Views an array in signed 32-bit pieces, so that a loop needs no bigint.
 *
 * @param array Any array whose start and length are multiples of four bytes.
 * @returns A view of the same bytes. A 64-bit element's low half comes first, and its high half has its sign.
 */
export function signedHalvesOf(array: ArrayBufferView): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}
