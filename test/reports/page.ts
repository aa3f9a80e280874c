// Reads the text of a report.
export const figuresIn = (html: string) =>
  Array.from(html.matchAll(/<script type="application\/json">(.*?)<\/script>/g), ([, json]) =>
    JSON.parse(json),
  );
export const mainOf = (html: string) => html.slice(html.indexOf('<main>'), html.indexOf('</main>'));
