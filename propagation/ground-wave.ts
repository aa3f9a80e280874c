// The wave that creeps round the Earth. Fields are relative to that over flat, perfect ground.
import type { Ground, GroundStretch } from '../geophysics/ground.js';
import { ONE, ZERO, complex, dot2, polar, type Complex } from '../solvers/complex.js';
import { contourThrough } from '../solvers/quadrature.js';
import {
  VERTICAL_ANTENNAS,
  groundPairs,
  receiverCoupling,
  transmitterCoupling,
  type Radio,
} from './antennas.js';
import { travellingWaves, raised } from './free-space.js';
import { sphericalFocusing } from './wave.js';

/** In σ = k d (S − 1). Its legs run down either side of the poles, far enough for exp(−iσ) to die. */
const CONTOUR = [
  ...contourThrough([polar(32, (-5 * Math.PI) / 6), complex(-2, 1)], 6),
  ...contourThrough([complex(-2, 1), complex(4, 1)], 2),
  ...contourThrough([complex(4, 1), polar(54, -0.3)], 6),
];

/** Fock's integral, V = sqrt(k d / 2π) exp(−iπ/4) ∫ exp(−iσ) g(S) dS, with g = 1/(C + Δ) on the ground. */
function fockIntegral(radio: Radio, ground: Ground, distanceKm: number): Complex {
  const { wave, transmitter, receiver } = radio;
  const kd = wave.kPerKm * distanceKm;
  const surface = groundPairs(wave, ground, ONE);
  // The angle matters only to the height gains: the antennas themselves see a grazing wave.
  const grounded = {
    wave,
    transmitter: { ...transmitter, heightKm: 0 },
    receiver: { ...receiver, heightKm: 0 },
  };
  let total = ZERO;
  for (const { at: sigma, weight } of CONTOUR) {
    const cosSquared = sigma.scale(-2 / kd);
    const S = ONE.minus(cosSquared).sqrt();
    const up = travellingWaves(wave, cosSquared, 1);
    // The higher end sees the outgoing wave, and the lower one the wave that stands on the ground.
    const [ofSource, ofReceiver] =
      transmitter.heightKm > receiver.heightKm ? [up, surface] : [surface, up];
    const [tm, te] = transmitterCoupling(
      grounded,
      ONE,
      raised(wave, S, ofSource, transmitter.heightKm),
    );
    const launched = [
      tm.over(up[0][1].minus(surface[0][1])),
      te.over(up[1][1].minus(surface[1][1])),
    ] as const;
    const field = dot2(
      receiverCoupling(grounded, ONE, raised(wave, S, ofReceiver, receiver.heightKm)),
      launched,
    );
    total = total.plus(field.times(sigma.timesI(-1).exp()).times(weight));
  }
  return total.times(polar(1 / Math.sqrt(2 * Math.PI * kd), -Math.PI / 4));
}

/** Millington's (1949) rule for mixed ground: the mean in log V of going there and coming back. */
function mixedGroundFactor(
  radio: Radio,
  stretches: readonly GroundStretch[],
  distanceKm: number,
): Complex {
  const whip = { wave: radio.wave, ...VERTICAL_ANTENNAS };
  const halfLog = (a: Ground, b: Ground, atKm: number): Complex =>
    fockIntegral(whip, a, atKm)
      .over(fockIntegral(whip, b, atKm))
      .log()
      .scale(0.5);
  // Relative to the first ground all the way.
  let log = ZERO;
  for (let i = 1; i < stretches.length; i++) {
    const [before, after] = [stretches[i - 1], stretches[i]];
    log = log
      .plus(halfLog(after, before, distanceKm))
      .plus(halfLog(before, after, after.startKm))
      .plus(halfLog(after, before, distanceKm - after.startKm));
  }
  return log.exp();
}

export function groundWave(
  radio: Radio,
  stretches: readonly GroundStretch[],
  distanceKm: number,
): Complex {
  const { wave, transmitter, receiver } = radio;
  const ikd = complex(0, wave.kPerKm * distanceKm);
  let field = fockIntegral(radio, stretches[0], distanceKm);
  if (receiver.component === 'hx') {
    // The TM wave of a horizontal dipole varies with bearing, which gives it a radial H.
    const turned: Radio = {
      wave,
      transmitter: { ...transmitter, direction: [transmitter.direction[1], 0, 0] },
      receiver: { ...receiver, component: 'hy' },
    };
    field = field.plus(fockIntegral(turned, stretches[0], distanceKm).over(ikd));
  }
  if (transmitter.direction[2] === 1) {
    // The induction and static fields, as over flat ground.
    const induction = ONE.over(ikd);
    field = field.times(
      induction.shift(1).plus(receiver.component === 'ez' ? induction.squared() : ZERO),
    );
  }
  const crossed = stretches.filter(({ startKm }) => startKm < distanceKm);
  return field
    .times(mixedGroundFactor(radio, crossed, distanceKm))
    .scale(sphericalFocusing(wave, distanceKm));
}
