// Hot loops work on 64-bit elements in 32-bit halves, which need no bigint.

/** A view of `array` in 32-bit pieces. A 64-bit element's low half comes first, as in WebAssembly. */
export function halvesOf(array: ArrayBufferView): Uint32Array {
  return new Uint32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}

/** As `halvesOf`, but signed: a high half is negative when its element is. */
export function signedHalvesOf(array: ArrayBufferView): Int32Array {
  return new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
}
