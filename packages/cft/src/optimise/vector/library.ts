// The library's vector entries, which take V1, V2, ... where the scalar ones take S1, S2, ...

const REAL_ONE = 0x4001_8000_0000_0000n;

/** `%SIN%` for `SIN%`, `%RTO%I%` for `RTOI%`, and `DAVV%` for `DASS%`. Undefined if the name has no room for that. */
export function vectorEntryOf(scalar: string): string | undefined {
  if (/^(D[ASMD]|LD)SS%$/.test(scalar)) return scalar.replace(/SS%$/, 'VV%');
  if (/^[IRDC]TO[IRDC]%$/.test(scalar)) return `%${scalar.slice(0, 3)}%${scalar.slice(3)}`;
  return scalar.length < 8 ? `%${scalar}` : undefined;
}

/** Arguments that the function takes without an error, for the elements that a condition leaves out. */
export function harmlessArguments(scalar: string, count: number): bigint[] {
  const hasIntegers = /^(LDSS|MOD|ITOI)%$/.test(scalar);
  const hasDoubles = /^(I?D[A-Z]|DTO)/.test(scalar) && scalar !== 'DPROD%';
  return Array.from({ length: count }, (_, i) => {
    if (hasIntegers || (scalar.endsWith('TOI%') && i === count - 1)) return 1n;
    return hasDoubles && i % 2 === 1 ? 0n : REAL_ONE;
  });
}
