// Fits the default daytime nitric oxide to FIRI-2018: npm run calibrate -- ../shared
import { writeFileSync } from 'node:fs';
import { interpolate, range } from '../common/series.js';
import { firiProfiles, logRatios } from './firi.js';
import { leastSquares } from './least-squares.js';
import { threads } from './runs.js';

const shared = process.argv.at(2) ?? '../shared';

/** The MIPAS mid-latitude daytime reference profile (Remedios et al. 2007). */
const HEIGHTS_KM = range(40, 120, 5);
// prettier-ignore
const PRIOR_CM3 = [
  9.4e8, 4.4e8, 1.5e8, 3.2e7, 5.2e6, 3.3e6, 3.1e6, 3.6e6, 5.9e6, 1.4e7, 4.2e7, 8.3e7, 1.4e8, 1.7e8, 1.6e8, 1e8, 5.6e7,
];
/** The prior is multiplied by a factor that is free at the inner heights and 1 at the outer two. */
const KNOTS_KM = [55, 62, 69, 76, 83, 90, 100];
/** In log10: how well the prior is known, and how well FIRI is over a few correlated kilometres. */
const SIGMA = { prior: 0.5, firi: 0.5 };

function densitiesCm3(logFactors: readonly number[]): number[] {
  const factor = (km: number): number => 10 ** interpolate(KNOTS_KM, [0, ...logFactors, 0], km);
  return HEIGHTS_KM.map((km, i) => PRIOR_CM3[i] * factor(km));
}

const daytime = firiProfiles(shared).filter(({ zenithDeg }) => zenithDeg <= 85);
const { parameters } = await leastSquares({
  async residuals(logFactors) {
    const neutrals = {
      nitric_oxide: { heights_km: HEIGHTS_KM, densities_cm3: densitiesCm3(logFactors) },
    };
    const ratios = await Promise.all(
      daytime.map((profile) => logRatios(profile, { neutrals }, shared)),
    );
    return [
      ...ratios.flat().map((ratio) => ratio / SIGMA.firi),
      ...logFactors.map((x) => x / SIGMA.prior),
    ];
  },
  start: KNOTS_KM.slice(2).map(() => 0),
  step: 0.05,
  iterations: 3,
  onIteration: (fit) => {
    console.log(fit.misfit.toFixed(2), fit.parameters.map((x) => x.toFixed(2)).join(' '));
  },
});
await threads.close();
const densities = densitiesCm3(parameters).map((density) => Number(density.toPrecision(2)));
writeFileSync(
  'geophysics/nitric-oxide.json',
  `${JSON.stringify({ heightsKm: HEIGHTS_KM, densitiesCm3: densities })}\n`,
);
