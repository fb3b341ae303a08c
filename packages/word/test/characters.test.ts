import { describeWithShared, readShared, sha256 } from '@coslib/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { decodeCharacters, decodeText, encodeText, readBits } from '../src/index.ts';

const ALL = Uint8Array.from({ length: 256 }, (_, code) => code);
const hexOf = (code, text) => Buffer.from(encodeText(code, text).bytes).toString('hex');

// The hashes are of what glibc's iconv gives for all 256 codes.
test.each([
  ['cp037', '704ad675c1e230a30d31d0b9933cd294c83d3aa6660012dee73cce6ab6122b74'],
  ['cp500', 'c766735af4d23d98af1de9f343ac462cc5d33d8178cd8ed319bb9982335f7e8d'],
])('%s matches iconv both ways', (code, hash) => {
  expect(sha256(decodeCharacters(code, ALL).values)).toBe(hash);
  expect(encodeText(code, decodeText(code, ALL)).bytes).toEqual(ALL);
});

test("the Cray's two EBCDIC tables", () => {
  expect(hexOf('ebcdic-uscctc', '![]^|\\{}~`Aa0')).toBe('5aadbd5f6ae0c0d0a179c181f0');
  expect(hexOf('ebcdic-tape', '![]^|\\{}~`\x1c\x1e\xc1')).toBe('4fadbd5f6ae0c0d0a1792235c1');
  expect(encodeText('ebcdic-uscctc', '\n')).toMatchObject({ bytes: Uint8Array.of(0x40), invalid: 1 });
  expect(decodeText('ebcdic-uscctc', Uint8Array.of(0x4a, 0x4f, 0x5a, 0x25))).toBe('  ! ');
  expect(decodeText('ebcdic-tape', Uint8Array.of(0x4a, 0x5a, 0xb7, 0xff))).toBe('[]7\0');
  expect(decodeCharacters('ebcdic-uscctc', ALL).invalid).toBe(256 - 95);
  const ascii = decodeText('ascii', ALL.subarray(0, 128));
  expect(decodeText('ebcdic-tape', encodeText('ebcdic-tape', ascii).bytes)).toBe(ascii);
});

test('display code', () => {
  expect(readBits(encodeText('display', '803-11 mon').bytes, 0, 60)).toBe(0o43333646343455151716n);
  expect(readBits(encodeText('display', '/:;"\'\\').bytes, 0, 36)).toBe(0o500077647075n);
  expect(encodeText('display', '{').invalid).toBe(1);
  const property = fc.property(fc.stringMatching(/^[ -_]*$/), fc.nat(20), (text, bitOffset) => {
    const { bytes } = encodeText('display', text, { bitOffset, into: new Uint8Array(text.length + 3) });
    expect(decodeText('display', bytes, { bitOffset, count: text.length })).toBe(text);
  });
  fc.assert(property);
});

test('mistakes are named', () => {
  expect(() => encodeText('cp037', 'a€')).toThrow(/character 2 of the text, "€"/);
  expect(() => decodeText('utf8', ALL)).toThrow(/code must be one of ascii/);
});

describeWithShared('real headers', () => {
  test('SEG-Y in EBCDIC and GENPRO in display code', () => {
    const segy = decodeText('cp037', readShared('samples/ibm/lithoprobe_ld0042.sgy'), { count: 3200 });
    expect(sha256(segy)).toBe('971f0c96373153e6d07ca461a201dd6e4c7e9518b9322493aa890bc13567675b');
    const genpro = decodeText('display', readShared('samples/cdc/monex_genpro1_head.bin'), { count: 9900 });
    expect(sha256(genpro)).toBe('d98af47ceb892fc1cfb3c6905beb293bb5bf87b4c43a42cd2d57694a61f270f8');
  });
});
