// Markup in which every inserted string is escaped, so that no user's text can become a tag.

export interface Html {
  markup: string;
}

export type Content = Html | string | number | false | undefined | Content[];

function render(content: Content): string {
  if (Array.isArray(content)) return content.map(render).join('');
  if (typeof content === 'object') return content.markup;
  if (content === undefined || content === false) return '';
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export const html = (strings: TemplateStringsArray, ...inserts: Content[]): Html => ({
  markup: strings.map((text, at) => text.replace(/\n\s*/g, '\n') + render(inserts[at])).join(''),
});

/** Each row is a label and its value. */
export const labelledTable = (rows: Content[][]) =>
  html`<table class="pairs">
    ${rows.map(
      ([label, value]) =>
        html`<tr>
          <th scope="row">${label}</th>
          <td>${value}</td>
        </tr>`,
    )}
  </table>`;

export const numberTable = (headings: string[], rows: Content[][]) =>
  html`<table class="numbers">
    <tr>
      ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
    </tr>
    ${rows.map(
      (row) =>
        html`<tr>
          ${row.map((cell) => html`<td>${cell}</td>`)}
        </tr>`,
    )}
  </table>`;

export const pngFigure = (png: Uint8Array, description: string, caption?: string) =>
  html`<figure>
    <img alt="${description}" src="data:image/png;base64,${Buffer.from(png).toString('base64')}" />
    ${caption && html`<figcaption>${caption}</figcaption>`}
  </figure>`;
