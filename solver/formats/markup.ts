// HTML and XML in which every inserted string is escaped, so that no user's text can become a tag.

export interface Markup {
  markup: string;
}

export type Content = Markup | string | number | false | undefined | Content[];

/** Without the characters that XML forbids even as references. Line ends stay. */
export const printable = (text: string) =>
  text.replace(/\r\n?|[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/gu, (found) =>
    found.startsWith('\r') ? '\n' : ' ',
  );

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join('');
  if (typeof content === 'object') return content.markup;
  if (content === undefined || content === false) return '';
  return printable(String(content)).replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`);
}

export const markup = (strings: TemplateStringsArray, ...inserts: Content[]): Markup => ({
  markup: strings.map((text, at) => text.replace(/\n\s*/g, '\n') + render(inserts[at])).join(''),
});
