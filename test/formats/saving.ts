/** Ways in which editors and other systems save the same text. */
export const SAVINGS: [string, (text: string) => Buffer][] = [
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['decimal commas', (text) => Buffer.from(text.replaceAll('.', ','))],
  ['a title', (text) => Buffer.from(`Motor section, second draft\n${text}`)],
  ['padded lines', (text) => Buffer.from(text.replaceAll('\n', ' \n  '))],
];
