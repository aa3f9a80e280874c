// The built command, and a workbench that it serves on a free port.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { bundle } from '../../tools/bundle.js';

/** A new folder with dregion.js in it, from which the installed packages can be found. */
export async function builtCommand(): Promise<string> {
  mkdirSync('node_modules/.cache', { recursive: true });
  const outdir = mkdtempSync(resolve('node_modules/.cache/workbench-test-'));
  await bundle({ entryPoints: { dregion: 'cli/dregion.ts' }, outdir });
  writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }');
  return outdir;
}

export function dregion(built: string, ...args: string[]) {
  return spawnSync(process.execPath, [join(built, 'dregion.js'), ...args], {
    encoding: 'utf8',
    timeout: 100_000,
  });
}

export async function served(built: string): Promise<{ url: string; stop: () => void }> {
  const child = spawn(process.execPath, [join(built, 'dregion.js'), 'workbench', '--port', '0']);
  const [line] = await once(child.stdout, 'data');
  return { url: String(line).trim(), stop: () => child.kill() };
}
