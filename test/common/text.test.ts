import { expect, test } from 'vitest';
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
