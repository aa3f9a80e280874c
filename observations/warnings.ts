/** Gathers the warnings about one file, one for each kind of fault however many rows have it. */
export class Warnings {
  private readonly remarks: string[] = [];
  private readonly tallies = new Map<string, { count: number; firstLine: number }>();

  /** A file that has no lines counts its records instead. */
  constructor(
    readonly file: string,
    private readonly unit: 'line' | 'record' = 'line',
  ) {}

  /** Notes something about the file as a whole. */
  remark(text: string): void {
    this.remarks.push(`${this.file}: ${text}.`);
  }

  /** Counts one row that has `fault`. */
  count(fault: string, line: number): void {
    const tally = this.tallies.get(fault) ?? { count: 0, firstLine: line };
    if (tally.count++ === 0) this.tallies.set(fault, tally);
    tally.firstLine = Math.min(tally.firstLine, line);
  }

  list(): string[] {
    const tallied = [...this.tallies].map(([fault, { count, firstLine }]) => {
      const rows = count === 1 ? '1 row,' : `${count} rows, the first`;
      return `${this.file}: ${fault} (${rows} at ${this.unit} ${firstLine}).`;
    });
    return this.remarks.concat(tallied);
  }
}
