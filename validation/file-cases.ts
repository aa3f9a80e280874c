// What the real recordings show, as measured from them by other code.

export interface ChangeCase {
  readonly name: string;
  readonly files: readonly string[];
  readonly station?: string;
  /** Spans of the day, whose medians are compared. */
  readonly before: string;
  readonly after: string;
  readonly db: number;
  readonly deg?: number;
}

const pair = (stem: string): string[] => ['A', 'B'].map((letter) => `awesome/${stem}${letter}.mat`);
export const ALGERIA = pair('AL090106000000NRK_010');
export const TUNIS_DHO = pair('TN160924000000DHO_000');
const tunis2014 = (station: string, day: string): string[] => [
  `tunis-2014/LSAMA-Tunisia_271_${station}_2014-${day}T00.00.00.txt`,
];

export const CHANGES: readonly ChangeCase[] = [
  {
    name: 'UltraMSK, Birr: C6.9 flare',
    files: ['birr-2016/NAA120160724.txt'],
    before: '11:00-11:18',
    after: '14:05:30-14:06:30',
    db: 6.4,
    deg: 36.7,
  },
  {
    name: 'UltraMSK, Birr, two days joined: M1.9 flare',
    files: ['birr-2016/NAA20160724.txt', 'birr-2016/NAA20160723.txt'],
    before: '11:00-11:18',
    after: '17:45-17:46',
    db: 6.7,
    deg: 50.5,
  },
  {
    name: 'SID monitor, Birr: C6.9 flare',
    files: ['birr-2016/BIR_sid_20160724_000000.txt'],
    before: '11:00-11:18',
    after: '14:06-14:06:40',
    db: 6.8,
  },
  {
    name: 'SID monitor, Tunis: M1.9 flare',
    files: ['tunis-2012/20120609_000000_NAA_S-0239.csv'],
    before: '11:05-11:20',
    after: '11:33:20-11:34:20',
    db: 4.2,
  },
  {
    name: 'SuperSID, Tunis: X1.6 flare on NAA',
    files: tunis2014('NAA', '10-22'),
    before: '13:30-13:45',
    after: '14:05-14:25',
    db: 11,
  },
  {
    name: 'Kamchatka, NWC: M6.4 flare',
    files: ['kamchatka/T25AUG5A.kam'],
    station: 'NWC',
    before: '04:15-04:30',
    after: '04:41:20-04:42',
    db: 2.4,
    deg: 212,
  },
  {
    name: 'Kamchatka, JJY: X1.7 flare',
    files: ['kamchatka/T01JAN5A.kam'],
    station: 'JJY',
    before: '00:00-00:08',
    after: '00:33:20-00:34',
    db: 8.5,
    deg: 139,
  },
  // From 2.54 V to 3.11 V.
  {
    name: 'UKRAA, London: eclipse',
    files: ['london-2026-eclipse/2026-08-12_1630-2029_excerpt.txt'],
    before: '17:24-17:26',
    after: '18:07-18:11',
    db: 20 * Math.log10(3.11 / 2.54),
  },
  {
    name: 'AWESOME, Tunis: day above night',
    files: TUNIS_DHO,
    before: '00:00-04:00',
    after: '10:00-14:00',
    db: 4.3,
  },
];

export const OUTAGES = [
  { name: 'UltraMSK, Birr', files: ['birr-2016/NAA20160723.txt'], from: '18:42', to: '19:27' },
  {
    name: "UltraMSK Cartesian, DHO38's daily break",
    files: ['other/DHO20140601.txt'],
    from: '07:00',
    to: '08:00',
  },
  {
    name: 'filtered SuperSID, Tunis',
    files: tunis2014('ICV', '11-02'),
    from: '14:20',
    to: '15:05',
  },
  { name: 'AWESOME, Tunis', files: TUNIS_DHO, from: '07:00', to: '08:00' },
  { name: 'AWESOME, Algeria', files: ALGERIA, from: '11:20', to: '12:45' },
];
