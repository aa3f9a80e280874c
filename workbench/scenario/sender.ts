// What is known of a link's transmitter before a run has checked it.
import type { Place } from '../../geophysics/great-circle.js';
import { findStation } from '../../geophysics/transmitters.js';
import type { LinkSettings } from '../../scenarios/schema/link.js';

export interface Sender {
  readonly name: string;
  /** Absent if the transmitter is neither listed nor described. */
  readonly place?: Place;
  readonly frequencyKhz?: number;
}

export function senderOf({ transmitter }: LinkSettings): Sender {
  const given = typeof transmitter === 'string' ? { name: transmitter } : transmitter;
  const station = findStation(given.name ?? '');
  const { lat: latDeg = station?.latDeg, lon: lonDeg = station?.lonDeg } = given;
  return {
    name: given.name ?? 'transmitter',
    place: latDeg === undefined || lonDeg === undefined ? undefined : { latDeg, lonDeg },
    frequencyKhz: given.frequency_khz ?? station?.frequencyKhz,
  };
}
