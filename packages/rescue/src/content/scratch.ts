// Working space for scoring. Making a typed array costs more than a pass over a sample, so each is made once.

/** Lends the same memory at every call, so what it gave is good only until the next. It is not cleared. */
export function scratch<T extends Float64Array | Int32Array>(Type: new (length: number) => T): (length: number) => T {
  let array = new Type(0);
  return (length): T => {
    if (array.length < length) array = new Type(2 * length);
    return array.subarray(0, length) as T;
  };
}

/** Calls `make` when its result is first wanted, and keeps that. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return (): T => {
    made ??= make();
    return made;
  };
}
