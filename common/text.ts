import { InputError } from './errors.js';

function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length >= 4 && bytes[0] !== 0 && bytes[1] === 0 && bytes[3] === 0) return 'utf-16le';
  if (bytes.length >= 4 && bytes[1] !== 0 && bytes[0] === 0 && bytes[2] === 0) return 'utf-16be';
  return 'utf-8';
}

/** Whether damaged bytes are the lesser part of what lies beyond ASCII. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (const [character] of text.matchAll(/\P{ASCII}/gu))
    balance += character === '\ufffd' ? -1 : 1;
  return balance >= 0;
}

/** Beyond ASCII, Western text has neither these signs beside a letter nor long runs of letters. */
const OTHER_CODE_PAGE =
  /[\x80-\x9f]|[£¤¥¦¨¬¯¶¸¼½¾ƒ†‡ˆ‰˜÷]\p{L}|\p{L}[£¤¥¦¨¬¯¶¸¼½¾ƒ†‡ˆ‰˜÷]|[^\p{ASCII}\s–—…·•]{4}/u;

/** Windows-1252, unless the text cannot be in it: then what lies beyond ASCII is marked unreadable. */
function decodeCodePage(bytes: Uint8Array): string {
  // Unless it streams, Node 20 takes this code page for Latin-1, which has no dashes or quotes.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  return OTHER_CODE_PAGE.test(text) ? text.replace(/\P{ASCII}/gu, '\ufffd') : text;
}

function decode(bytes: Uint8Array): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    // Only names and comments hold other than ASCII, so a wrong code page changes no number.
    const text = new TextDecoder().decode(bytes);
    const isUtf8 = encodingOf(bytes) === 'utf-8' && isMostlyUtf8(text);
    return isUtf8 ? text : decodeCodePage(bytes);
  }
}

/** Refuses a file of more than `limitBytes`. */
export function checkFileSize(sizeBytes: number, limitBytes: number, file: string): void {
  if (sizeBytes <= limitBytes) return;
  const megabytes = (bytes: number): string => `${Number((bytes / 1e6).toPrecision(3))} MB`;
  throw new InputError(
    `the file holds ${megabytes(sizeBytes)}, and the limit is ${megabytes(limitBytes)}`,
    'Check that it is the right file, or cut it to the part you need.',
    { file },
  );
}

/**
 * A text file as people save it (UTF-8, UTF-16 or Windows-1252), with `\n` line ends. What cannot be
 * decoded becomes U+FFFD.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const text = decode(bytes);
  if (text.includes('\0')) {
    throw new InputError('this is not a text file', 'Unpack it, or save it as UTF-8 text.', {
      file,
    });
  }
  // MS-DOS programs end a file with Ctrl-Z.
  const body = text.trimEnd().endsWith('\x1a') ? text.trimEnd().slice(0, -1) : text;
  return body.replace(/\r+\n?/g, '\n');
}
