// HTML in which text stays text: whatever goes into a template is escaped, unless it is Markup.

export interface Markup {
  readonly html: string;
}

/** `false` and `null` stand for nothing. */
export type Content = Markup | string | number | false | null | readonly Content[];

/** Writes the characters as numeric references, which HTML and Plotly both read. */
export function withReferences(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => `&#${character.charCodeAt(0)};`);
}

function htmlOf(content: Content): string {
  if (content === false || content === null) return '';
  if (typeof content !== 'object') return withReferences(String(content), /[&<>"']/g);
  return 'html' in content ? content.html : content.map(htmlOf).join('');
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return {
    html: contents.reduce<string>(
      (html, content, i) => html + htmlOf(content) + parts[i + 1],
      parts[0],
    ),
  };
}

/** JSON in an element that no string within it can close. */
export function jsonScript(value: object): Markup {
  const json = JSON.stringify(value).replaceAll('<', '\\u003c');
  return { html: `<script type="application/json">${json}</script>` };
}
