// Checks the links between the files of the manual.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readPage, type Page } from './pages.js';

const pages = new Map<string, Promise<Page>>();

export function pageAt(path: string): Promise<Page> {
  const page = pages.get(path) ?? readPage(readFileSync(path, 'utf8'));
  pages.set(path, page);
  return page;
}

/** Throws unless the target of a link on the page `from` is there. Says what was done. */
export async function checkLink(from: string, target: string): Promise<string> {
  if (/^[a-z]+:/.test(target)) return 'skipped: links to other sites';
  const [file, anchor = ''] = decodeURI(target).split('#');
  const path = file ? join(dirname(from), file) : from;
  if (!existsSync(path)) throw new Error(`there is no file ${path}`);
  if (anchor && !(await pageAt(path)).anchors.has(anchor))
    throw new Error(`${path} has no heading #${anchor}`);
  return 'links followed';
}
