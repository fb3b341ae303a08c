// Text that other threads read. Addresses are kept in signed cells, so they are made unsigned here.
import { allocateBytes, freeBytes, viewAt } from '@coslib/word/library';

export function storeText(text: string): number {
  const bytes = new TextEncoder().encode(text);
  const address = allocateBytes(4 + bytes.length);
  viewAt(Int32Array, address, 1)[0] = bytes.length;
  viewAt(Uint8Array, address + 4, bytes.length).set(bytes);
  return address;
}

export function loadText(address: number): string {
  const length = viewAt(Int32Array, address >>> 0, 1)[0];
  // Browsers refuse to decode a shared view.
  return new TextDecoder().decode(viewAt(Uint8Array, (address >>> 0) + 4, length).slice());
}

export function freeText(address: number): void {
  if (address !== 0) freeBytes(address >>> 0);
}
