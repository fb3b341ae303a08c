/** Values laid out with an increment, by the rule that a negative one starts from the far end. Gaps hold `filler`. */
export function laidOut(Type, values, inc, filler) {
  const n = values.length;
  const array = new Type(n > 0 ? 1 + (n - 1) * Math.abs(inc) : 0).fill(filler);
  for (const [i, value] of values.entries()) array[inc < 0 ? (n - 1 - i) * -inc : i * inc] = value;
  return array;
}
