/** Gathers the warnings about one file, one for each kind of fault however many rows have it. */
export class Warnings {
  private readonly remarks: string[] = [];
  private readonly tallies = new Map<string, { count: number; firstLine: number }>();

  constructor(private readonly file: string) {}

  /** Notes something about the file as a whole. */
  remark(text: string): void {
    this.remarks.push(`${this.file}: ${text}.`);
  }

  /** Counts one row that has `fault`. */
  count(fault: string, line: number): void {
    const { count, firstLine } = this.tallies.get(fault) ?? { count: 0, firstLine: line };
    this.tallies.set(fault, { count: count + 1, firstLine: Math.min(firstLine, line) });
  }

  list(): string[] {
    const tallied = [...this.tallies].map(([fault, { count, firstLine }]) => {
      const rows = count === 1 ? '1 row,' : `${count} rows, the first`;
      return `${this.file}: ${fault} (${rows} at line ${firstLine}).`;
    });
    return this.remarks.concat(tallied);
  }
}
