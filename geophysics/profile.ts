import { clamp, interpolateLog } from '../common/series.js';

/** A quantity as a function of height. */
export type Profile = (heightKm: number) => number;

/** Log-linear between the heights, and constant beyond them. */
export function tabulated(heightsKm: readonly number[], values: readonly number[]): Profile {
  return (heightKm) => interpolateLog(heightsKm, values, heightKm);
}

/** The table within its heights; beyond them, `shape` scaled to meet the table's end. */
export function extendedBy(
  shape: Profile,
  heightsKm: readonly number[],
  values: readonly number[],
): Profile {
  const table = tabulated(heightsKm, values);
  return (heightKm) => {
    const nearest = clamp(heightKm, heightsKm[0], heightsKm[heightsKm.length - 1]);
    return nearest === heightKm
      ? table(nearest)
      : (table(nearest) * shape(heightKm)) / shape(nearest);
  };
}
