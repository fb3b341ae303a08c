// Text that other threads read: a length, then UTF-16 code units. Addresses are kept in signed cells, so they are made
// unsigned here. A plain loop beats TextEncoder on text this short, and browsers refuse to decode a shared view.
import { allocateBytes, freeBytes, viewAt } from '@coslib/word/library';

/** Keeps a call's argument list well inside the stack. */
const UNITS_AT_A_TIME = 4096;

export function storeText(text: string): number {
  const address = allocateBytes(4 + 2 * text.length);
  viewAt(Int32Array, address, 1)[0] = text.length;
  const units = viewAt(Uint16Array, address + 4, text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return address;
}

export function loadText(address: number): string {
  const length = viewAt(Int32Array, address >>> 0, 1)[0];
  let text = '';
  for (let at = 0; at < length; at += UNITS_AT_A_TIME) {
    const units = viewAt(Uint16Array, (address >>> 0) + 4 + 2 * at, Math.min(UNITS_AT_A_TIME, length - at));
    text += Reflect.apply(String.fromCharCode, undefined, units);
  }
  return text;
}

export function freeText(address: number): void {
  if (address !== 0) freeBytes(address >>> 0);
}
