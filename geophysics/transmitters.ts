// VLF and LF stations, after the lists of SDRangel, LWPC, LMPTools.jl and SIDpy.
import type { Place } from './great-circle.js';

export interface Station extends Place {
  /** The first is the usual one. */
  readonly callSigns: readonly string[];
  readonly frequencyKhz: number;
  /** Radiated power is rough, and changes without notice; it shifts amplitudes by a constant. */
  readonly powerKw: number;
}

type Row = [
  callSigns: string,
  frequencyKhz: number,
  latDeg: number,
  lonDeg: number,
  powerKw: number,
];

/** For the stations whose power is not published. */
const GUESSED_KW = 100;

const ROWS: Row[] = [
  ['JXN', 16.4, 66.974, 13.874, 50],
  ['VTX', 17.0, 8.387, 77.753, GUESSED_KW],
  ['GBZ', 19.58, 54.912, -3.278, 100],
  ['NWC', 19.8, -21.816, 114.166, 1000],
  ['ICV', 20.27, 40.923, 9.732, 50],
  ['FTA', 20.9, 48.545, 2.579, 50],
  ['NPM', 21.4, 21.42, -158.151, 500],
  ['HWU', 21.75, 46.713, 1.245, 300],
  ['GQD GQZ', 22.1, 54.732, -2.883, 100],
  ['JJI', 22.2, 32.082, 130.828, 150],
  ['DHO38 DHO', 23.4, 53.079, 7.615, 300],
  ['NAA', 24.0, 44.646, -67.281, 1000],
  ['NLK', 24.8, 48.204, -121.917, 250],
  ['NML NDK', 25.2, 46.366, -98.336, 233],
  ['TBB', 26.7, 37.413, 27.323, GUESSED_KW],
  ['NRK TFK', 37.5, 63.85, -22.467, 100],
  ['JJY', 40.0, 37.373, 140.849, 10],
  ['NAU', 40.75, 18.399, -67.177, 100],
  ['NSY NSC', 45.9, 37.126, 14.436, GUESSED_KW],
  ['WWVB', 60.0, 40.678, -105.047, 70],
  ['MSF', 60.0, 54.91, -3.28, 17],
  ['DCF77', 77.5, 50.016, 9.011, 30],
];

export const STATIONS: readonly Station[] = ROWS.map(
  ([calls, frequencyKhz, latDeg, lonDeg, powerKw]) => ({
    callSigns: calls.split(' '),
    frequencyKhz,
    latDeg,
    lonDeg,
    powerKw,
  }),
);

export function findStation(callSign: string): Station | undefined {
  return STATIONS.find(({ callSigns }) => callSigns.includes(callSign.trim().toUpperCase()));
}

/** The station that would stand at `place` if its longitude had been given west-positive. */
export function stationAtMirroredLongitude({ latDeg, lonDeg }: Place): Station | undefined {
  return STATIONS.find(
    (station) => Math.abs(station.latDeg - latDeg) < 0.5 && Math.abs(station.lonDeg + lonDeg) < 0.5,
  );
}
