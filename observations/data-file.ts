import { LIMITS } from '../common/limits.js';
import { checkFileSize } from '../common/text.js';
import { readTable, type Table } from './table.js';

/** A file that is offered to each format's reader in turn. */
export interface DataFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Made on first use, and an error for a binary file: readers of binary formats are tried first. */
  readonly table: Table;
}

export function openDataFile(bytes: Uint8Array, name: string): DataFile {
  checkFileSize(bytes.length, LIMITS.dataBytes, name);
  let table: Table | undefined;
  return {
    name,
    bytes,
    get table() {
      return (table ??= readTable(bytes, name));
    },
  };
}
