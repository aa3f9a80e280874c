import { expect, test } from 'vitest';
import * as z from 'zod';
import { readDocument } from '../../common/document.js';
import { decodeText } from '../../common/text.js';

const TEXT = 'name: Tromsø\n';

test.each([
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16 with no mark', Buffer.from(TEXT, 'utf16le')],
  ['Windows-1252 with CRLF', Buffer.from(TEXT.replace('\n', '\r\n'), 'latin1')],
])('%s gives the same text', (_, bytes) => {
  expect(decodeText(bytes, 'a.yaml')).toBe(TEXT);
});

test('one stray byte does not garble the rest of a UTF-8 file', () => {
  const bytes = Buffer.concat([Buffer.from(`${TEXT}# 50`), Buffer.from([0xb0])]);
  expect(decodeText(bytes, 'a.yaml')).toBe(`${TEXT}# 50\ufffd`);
});

test("Windows-1252's dashes, quotes and runs of accents are kept", () => {
  const bytes = Buffer.from('\x93Concei\xe7\xe3o\x94 \x96 50\xb0N', 'latin1');
  expect(decodeText(bytes, 'a.yaml')).toBe('“Conceição” – 50°N');
});

test.each([
  ['CP949', 'bcadbfef'],
  ['Windows-1251', 'cceef1eae2e0'],
  ['Shift JIS', '938c8b9e'],
])('a name in %s is refused, not garbled, and a comment does no harm', (_, hex) => {
  const read = (before: string) =>
    readDocument(
      decodeText(Buffer.concat([Buffer.from(before), Buffer.from(hex, 'hex')]), 'a.yaml'),
      z.unknown(),
      'a.yaml',
    );
  expect(() => read('lat: 1\nname: ')).toThrow(/^a.yaml, line 2: .*Save the file as UTF-8/);
  expect(read('lat: 1 # ').value).toEqual({ lat: 1 });
});
