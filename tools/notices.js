import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of every package that has code or data among the inputs of a bundle. */
export function notices(inputs) {
  const folders = inputs.map(
    (path) => /node_modules\/(?!.*node_modules)(@[^/]+\/)?[^/]+/.exec(path)?.[0],
  );
  const licences = [...new Set(folders.filter(Boolean))].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    );
    const file = readdirSync(folder).find((each) => /^licen[sc]e/i.test(each));
    const text = file
      ? readFileSync(join(folder, file), 'utf8')
      : `${license} licence. ${author?.name ?? author}`;
    return `${name} ${version}\n\n${text.trim()}\n`;
  });
  return licences.join(`\n${'-'.repeat(80)}\n`);
}
