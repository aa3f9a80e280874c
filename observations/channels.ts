// Compares the transmitter that a file names with the one that is wanted.
import { InputError, quote, type InputPlace } from '../common/errors.js';
import { findStation } from '../geophysics/transmitters.js';
import { nameKey } from './columns.js';
import type { Channel } from './formats/format.js';

/** Lists round differently (19.58 and 19.6 kHz), and transmitters lie at least 0.1 kHz apart. */
const FREQUENCY_TOLERANCE_KHZ = 0.051;

/** Undefined where either frequency is unknown. */
export function sameFrequency(a: Channel, b: Channel): boolean | undefined {
  if (a.frequencyKhz === undefined || b.frequencyKhz === undefined) return undefined;
  return Math.abs(a.frequencyKhz - b.frequencyKhz) < FREQUENCY_TOLERANCE_KHZ;
}

/** Undefined where either call sign is unknown. DHO and DHO38 are one station, as are NRK and TFK. */
function sameStation(a: Channel, b: Channel): boolean | undefined {
  if (a.station === undefined || b.station === undefined) return undefined;
  const letters = (station: string): string =>
    nameKey(findStation(station)?.callSigns[0] ?? station).replace(/(?<=[a-z]{3})\d\d$/, '');
  return letters(a.station) === letters(b.station);
}

/** Call signs count only where a frequency is unknown. */
export function contradicts(a: Channel, b: Channel): boolean {
  return (sameFrequency(a, b) ?? sameStation(a, b)) === false;
}

/** The channels that fit best. Frequency outranks the call sign, which lists disagree on. */
function bestMatches(channels: readonly Channel[], wanted: Channel): readonly Channel[] {
  const byFrequency = channels.filter((channel) => sameFrequency(channel, wanted));
  const byStation = channels.filter((channel) => sameStation(channel, wanted));
  const byBoth = byFrequency.filter((channel) => byStation.includes(channel));
  return [byBoth, byFrequency, byStation].find((matches) => matches.length > 0) ?? [];
}

export function describeChannel({ station, frequencyKhz }: Channel): string {
  const name = station === undefined ? [] : [quote(station).slice(1, -1)];
  return name.concat(frequencyKhz === undefined ? [] : `${frequencyKhz} kHz`).join(' at ');
}

/** The index of the wanted channel. `place` is where the file lists them. */
export function chooseChannel(
  channels: readonly Channel[],
  wanted: Channel,
  place: InputPlace,
): number {
  const matches = channels.length === 1 ? channels : bestMatches(channels, wanted);
  if (matches.length === 1) return channels.indexOf(matches[0]);
  const asked = describeChannel(wanted);
  const verdict = asked && `, and ${matches.length === 0 ? 'none' : 'more than one'} is ${asked}`;
  throw new InputError(
    `the file holds ${channels.length} stations${verdict}`,
    `Choose by station or frequency from: ${channels.map(describeChannel).join(', ')}.`,
    place,
  );
}
