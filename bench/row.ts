// What a case of the benchmark gives, and how it is set out.

export interface Row {
  readonly name: string;
  readonly own: string;
  /** The peer's name and cost, or why it was not run. */
  readonly peer?: string;
  readonly ratio?: number;
  readonly accuracy?: string;
  readonly target?: string;
  /** Absent when there is no target, or no peer to judge by. */
  readonly met?: boolean;
}

export interface Case {
  /** As given on the command line. */
  readonly name: string;
  /** With `quick`, a small version that only shows that the case runs. */
  rows(quick: boolean): Row[] | Promise<Row[]>;
}

export interface Peer {
  readonly name: string;
  readonly seconds: number;
}

const threeFigures = (value: number): number => Number(value.toPrecision(3));

export function timeText(seconds: number): string {
  return seconds < 1 ? `${threeFigures(1000 * seconds)} ms` : `${threeFigures(seconds)} s`;
}

export function memoryText(megabytes: number): string {
  return `${megabytes.toFixed(0)} MB`;
}

export function gapsText({ db, deg }: { db: number; deg: number }): string {
  return `${db.toFixed(3)} dB, ${deg.toFixed(2)}°`;
}

/** Our time against a peer's. A text in place of the peer says why it is absent. */
export function raceRow(
  name: string,
  seconds: number,
  peer: Peer | string,
  leastRatio?: number,
): Row {
  const target = leastRatio === undefined ? undefined : `ratio ≥ ${leastRatio}`;
  const row = { name, own: timeText(seconds), target };
  if (typeof peer === 'string') return { ...row, peer };
  const ratio = peer.seconds / seconds;
  const met = leastRatio === undefined ? undefined : ratio >= leastRatio;
  return { ...row, peer: `${peer.name}: ${timeText(peer.seconds)}`, ratio, met };
}

/** Adds the difference from another solution. Beyond its limit the row misses, however fast. */
export function withGaps(
  row: Row,
  gaps: { db: number; deg: number },
  limit: { db: number; deg: number },
  from: string,
): Row {
  return {
    ...row,
    accuracy: `${gapsText(gaps)} from ${from}`,
    target: [row.target, `${limit.db} dB, ${limit.deg}°`].filter(Boolean).join('; '),
    met: gaps.db <= limit.db && gaps.deg <= limit.deg && row.met,
  };
}

export const HEADING = [
  '| Case | Measured | dregion | Beside | Ratio | Accuracy | Target | Met |',
  '| --- | --- | --: | --- | --: | --- | --- | --- |',
];

export function tableLine(caseName: string, row: Row): string {
  const { name, own, peer, ratio, accuracy, target, met } = row;
  const verdict = met === undefined ? target && 'not judged' : met ? 'yes' : '**no**';
  const cells = [`\`${caseName}\``, name, own, peer, ratio?.toFixed(2), accuracy, target, verdict];
  return `| ${cells.join(' | ')} |`;
}
