import { scrypt } from '@noble/hashes/scrypt.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { randomToken } from './layout.ts';

const COST_EXPONENT = 14;

/** `scrypt$<log2 of the cost>$<salt>$<hash>`. The cost is bounded, so that a damaged file cannot exhaust memory. */
export const PASSWORD_HASH: RegExp = /^scrypt\$([1-9]|1[0-8])\$([0-9a-f]{32})\$[0-9a-f]{64}$/;

/** Hashes a password with scrypt (Percival, 2009; RFC 7914), which is slow on purpose. */
function hashWith(password: string, exponent: number, salt: string): string {
  const hash = scrypt(password, salt, { N: 2 ** exponent, r: 8, p: 1, dkLen: 32 });
  return `scrypt$${exponent}$${salt}$${bytesToHex(hash)}`;
}

export function hashPassword(password: string): string {
  return hashWith(password, COST_EXPONENT, randomToken() + randomToken());
}

/** A password that was never set is not asked for. */
export function passwordFits(stored: string | undefined, given: string | undefined): boolean {
  if (stored === undefined) return true;
  const [, exponent, salt] = PASSWORD_HASH.exec(stored) ?? [];
  return given !== undefined && hashWith(given, Number(exponent), salt) === stored;
}
