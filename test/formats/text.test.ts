import { expect, test } from 'vitest';
import { decodeText } from '../../solver/formats/text.ts';

const TEXT = 'title: Düse, 15° und 3 µm\nx: 1\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16, little-endian', utf16(`\ufeff${TEXT}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 without a mark', utf16(TEXT)],
  ['Windows-1252', Buffer.from(TEXT, 'latin1')],
  ['Windows line ends and Ctrl-Z', Buffer.from(`${TEXT.replaceAll('\n', '\r\n')}\x1a`)],
  ['old Mac line ends', Buffer.from(TEXT.replaceAll('\n', '\r'))],
])('%s', (_, bytes) => {
  expect(decodeText(bytes, 'case.yaml')).toBe(TEXT);
});

test('Windows-1251 is told from its words', () => {
  const title = 'Контур сопла ракетного двигателя на твердом топливе';
  // That code page has А to я, in order, from 0xc0.
  const bytes = Uint8Array.from(title, (letter) =>
    letter === ' ' ? 32 : letter.charCodeAt(0) - 0x410 + 0xc0,
  );
  expect(decodeText(bytes, 'wall.csv')).toBe(title);
});

test('a stray byte does not spoil UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('Düse, 1740 kg/m³ # '), Buffer.of(0xe9)]);
  expect(decodeText(bytes, 'case.yaml')).toBe('Düse, 1740 kg/m³ # é');
});

test('a binary file is refused by name', () => {
  const png = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0, 0, 0x0d);
  expect(() => decodeText(png, 'wall.png')).toThrow('wall.png: The file is not text.');
});
