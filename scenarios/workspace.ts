// What a run reads and what it has to say: files with their checksums, warnings, and errors that
// point into the scenario.
import type { Locate } from '../common/document.js';
import { InputError, quote } from '../common/errors.js';
import type { KeyPath } from '../common/schema-errors.js';
import { checkFileSize } from '../common/text.js';

/**
 * Gives the bytes of a file that a scenario names, or throws an Error that says why it cannot.
 * It may refuse a file larger than `limitBytes` without reading it.
 */
export type ReadFile = (path: string, limitBytes: number) => Uint8Array | Promise<Uint8Array>;

export class Workspace {
  readonly warnings = new Set<string>();
  readonly checksums = new Map<string, string>();

  constructor(
    readonly locate: Locate,
    private readonly readFile?: ReadFile,
  ) {}

  fail(at: KeyPath, problem: string, remedy: string): never {
    throw new InputError(problem, remedy, this.locate(at));
  }

  warn(...warnings: readonly string[]): void {
    for (const warning of warnings) this.warnings.add(warning);
  }

  /** Reads the file named at a key. */
  async read(
    path: string,
    at: KeyPath,
    limitBytes: number,
    remedy = 'Check the path; it is relative to the scenario file.',
  ): Promise<Uint8Array> {
    if (!this.readFile) this.fail(at, `cannot read ${quote(path)}`, 'Pass the option readFile.');
    let bytes: Uint8Array;
    try {
      bytes = await this.readFile(path, limitBytes);
    } catch (error) {
      if (error instanceof InputError || !(error instanceof Error)) throw error;
      this.fail(at, `cannot read ${JSON.stringify(path)}: ${error.message}`, remedy);
    }
    checkFileSize(bytes.length, limitBytes, path);
    const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', new Uint8Array(bytes)));
    this.checksums.set(
      path,
      Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join(''),
    );
    return bytes;
  }
}
