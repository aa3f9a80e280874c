// How much of the Sun's disc shows past the Moon or the horizon.
import { clamp, interpolate } from '../common/series.js';

/** The area of a unit disc beyond a chord at signed distance x from its centre, over π. */
export function discFractionBeyond(x: number): number {
  const chord = clamp(x, -1, 1);
  return (Math.acos(chord) - chord * Math.sqrt(1 - chord ** 2)) / Math.PI;
}

/** The fraction of the Sun's area that the Moon covers. The three angles share any unit. */
export function obscuration(sunRadius: number, moonRadius: number, separation: number): number {
  const areaRatio = (moonRadius / sunRadius) ** 2;
  if (separation >= sunRadius + moonRadius) return 0;
  if (separation <= Math.abs(sunRadius - moonRadius)) return Math.min(1, areaRatio);
  const toChord = (separation ** 2 + sunRadius ** 2 - moonRadius ** 2) / (2 * separation);
  const ofMoon = discFractionBeyond((separation - toChord) / moonRadius);
  return Math.min(1, discFractionBeyond(toChord / sunRadius) + areaRatio * ofMoon);
}

/**
 * The idealised eclipse of Sales (1967): two equal discs, whose separation runs linearly between
 * the four contacts. It is the same at every place and height.
 */
export function twoDiscObscuration(contactsS: readonly number[], timeS: number): number {
  return obscuration(1, 1, interpolate(contactsS, [2, 0, 0, 2], timeS));
}
