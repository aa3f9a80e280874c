// A row of the validation tables: what others found, beside what dregion gives.

export interface Row {
  readonly name: string;
  /** What the paper, the recording or the target says. */
  readonly expected: string;
  readonly found: string;
  /** Left out where there is nothing to pass or fail. */
  readonly meets?: boolean;
  /** How far it is from the reference, in units of what would be acceptable. It may not grow. */
  readonly error?: number;
}

export interface Section {
  /** Names the place of its table in docs/validation.md. */
  readonly id: string;
  rows(shared: string): Promise<Row[]> | Row[];
}

export function signed(value: number, digits = 1): string {
  return `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(digits)}`;
}

export function markdownTable(rows: readonly Row[]): string {
  const verdict = ({ meets }: Row): string =>
    meets === undefined ? '' : meets ? 'met' : '**missed**';
  const lines = rows.map(
    (row) => `| ${row.name} | ${row.expected} | ${row.found} | ${verdict(row)} |`,
  );
  return ['| Case | Reference or target | dregion | |', '| --- | --- | --- | --- |', ...lines].join(
    '\n',
  );
}
