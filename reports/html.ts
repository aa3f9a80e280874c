import type { Results } from '../scenarios/results.js';

/** The text of report.html. */
export function reportHtml(results: Results): Promise<string> {
  return Promise.resolve(`<!doctype html>${results.package_version}`);
}
