// Collision frequencies with the neutral air, per second.
import type { Atmosphere } from './atmosphere.js';

/**
 * Wait's profile falls to this at 142 km; the real frequency, with the ions, stays above it. A gentle
 * ionosphere is followed far higher, and it is by their loss that upgoing waves are known.
 */
const LEAST_ELECTRON_COLLISIONS = 100;

/** Wait and Spies (1964). Published values of h′ assume this profile. */
export function waitElectronCollisions(heightKm: number): number {
  return Math.max(LEAST_ELECTRON_COLLISIONS, 1.816e11 * Math.exp(-0.15 * heightKm));
}

/** Morfitt and Shellman (1976). */
export function ionCollisions(heightKm: number): number {
  return 4.54e9 * Math.exp(-0.15 * heightKm);
}

/** Momentum transfer from electrons to N2 and O2 (Schunk and Nagy 2009). */
export function electronCollisionsIn(air: Atmosphere, heightKm: number): number {
  const T = air.temperatureK(heightKm);
  const withN2 = 2.33e-11 * air.n2Cm3(heightKm) * (1 - 1.21e-4 * T) * T;
  const withO2 = 1.82e-10 * air.o2Cm3(heightKm) * (1 + 0.036 * Math.sqrt(T)) * Math.sqrt(T);
  return withN2 + withO2;
}
