// From the `sun` keys to a model of the Sun, and of the same Sun undisturbed.
import { LIMITS } from '../../common/limits.js';
import { quantile } from '../../common/series.js';
import { formatUtc } from '../../common/time.js';
import { readXrays } from '../../observations/xrays.js';
import { scatteredLymanAlphaFlux, solarLymanAlphaFlux } from '../../sources/lyman-alpha.js';
import type { SunModel } from '../../sources/sun.js';
import { quietXraysWM2, type Flare, type MeasuredXrays } from '../../sources/xray-history.js';
import { NO_INJECTIONS } from '../../sources/injections.js';
import type { Calibration } from '../calibration.js';
import { planInjections } from './injections.js';
import { instantOf } from '../schema/parts.js';
import type { Scenario } from '../schema/scenario.js';
import { FLARE_CLASS } from '../schema/sun.js';
import type { Workspace } from '../workspace.js';

type SunSettings = Scenario['sun'];

const USUAL_F107 = { lowest: 55, highest: 400 };
/** Until GOES-16 took over, NOAA listed fluxes at 0.7 of their true value. */
const OLD_CLASSES = { untilS: Date.UTC(2019, 11, 9) / 1000, scale: 0.7 };
const LONG_GAP_S = 900;

function flareOf(flare: SunSettings['flares'][number]): Flare {
  const [startS, peakS, endS] = [flare.start, flare.peak, flare.end].map(instantOf);
  const [, letter, size] = FLARE_CLASS.exec(flare.class ?? '') ?? ['', '', ''];
  const listedWM2 = Number(size) * 1e-8 * 10 ** 'ABCMX'.indexOf(letter.toUpperCase());
  const peakWM2 =
    flare.peak_w_m2 ?? listedWM2 / (peakS < OLD_CLASSES.untilS ? OLD_CLASSES.scale : 1);
  return { startS, peakS, endS, peakWM2 };
}

async function measuredXrays(
  file: string,
  startS: number,
  endS: number,
  workspace: Workspace,
): Promise<MeasuredXrays> {
  const at = ['sun', 'xrays', 'file'];
  const { warnings, ...series } = readXrays(await workspace.read(file, at, LIMITS.dataBytes), file);
  const { timesS } = series;
  const [firstS, lastS] = [timesS[0], timesS[timesS.length - 1]];
  const span = `${file} covers ${formatUtc(firstS)} to ${formatUtc(lastS)}`;
  if (lastS < startS - LONG_GAP_S || firstS > endS + LONG_GAP_S) {
    workspace.fail(
      at,
      `${span}, and the run lies outside that`,
      "Use the file for the run's date.",
    );
  }
  workspace.warn(...warnings);
  if (firstS > startS + LONG_GAP_S || lastS < endS - LONG_GAP_S) {
    workspace.warn(`${span}; the rest of the run has the background flux.`);
  }
  const gap = timesS.findIndex(
    (timeS, i) => timeS > startS && timesS[i - 1] < endS && timeS - timesS[i - 1] > LONG_GAP_S,
  );
  if (gap > 0)
    workspace.warn(
      `${file} has no flux from ${formatUtc(timesS[gap - 1])} to ${formatUtc(timesS[gap])}; gaps are interpolated.`,
    );
  return series;
}

export async function planSun(
  scenario: Scenario,
  calibration: Calibration,
  workspace: Workspace,
): Promise<{ model: SunModel; settings: SunSettings }> {
  const { sun, time } = scenario;
  const { f107, xrays, eclipse } = sun;
  const [startS, endS] = [time.start, time.end].map(instantOf);
  if (f107 < USUAL_F107.lowest || f107 > USUAL_F107.highest) {
    workspace.warn(
      `sun.f107 is ${f107}, but the real Sun stays between ${USUAL_F107.lowest} and ${USUAL_F107.highest}; the fluxes are extrapolated.`,
    );
  }
  const measured =
    xrays.file === undefined ? undefined : await measuredXrays(xrays.file, startS, endS, workspace);
  const backgroundWM2 =
    xrays.background_w_m2 ?? (measured ? quantile(measured.longWM2, 0.1) : quietXraysWM2(f107));
  const flares = measured ? [] : sun.flares.map(flareOf);
  if (measured && sun.flares.length > 0)
    workspace.warn('sun.flares is left aside, since there is an x-ray file.');
  flares.forEach((flare, i) => {
    if (flare.peakWM2 <= backgroundWM2)
      workspace.warn(
        `sun.flares[${i}] is no brighter than the background, ${backgroundWM2.toPrecision(2)} W/m², and does nothing.`,
      );
    if (flare.startS > endS || flare.endS + 10 * (flare.endS - flare.peakS) < startS)
      workspace.warn(`sun.flares[${i}] lies outside the run.`);
  });
  const model: SunModel = {
    f107,
    lymanAlphaFlux: sun.lyman_alpha_photons_cm2_s ?? solarLymanAlphaFlux(f107),
    scatteredLymanAlphaFlux:
      sun.scattered_lyman_alpha_photons_cm2_s ??
      calibration.scatteredLymanAlphaScale * scatteredLymanAlphaFlux(f107),
    xrays: { backgroundWM2, measured, flares },
    eclipse: typeof eclipse === 'string' ? eclipse : { contactsS: eclipse.contacts.map(instantOf) },
    coronaFraction: sun.corona_fraction,
    injections: await planInjections(scenario, workspace),
    calibration,
  };
  const settings = {
    ...sun,
    lyman_alpha_photons_cm2_s: model.lymanAlphaFlux,
    scattered_lyman_alpha_photons_cm2_s: model.scatteredLymanAlphaFlux,
    xrays: { ...xrays, background_w_m2: backgroundWM2 },
  };
  return { model, settings };
}

/** The same day with no Moon, no flares and nothing injected. */
export function undisturbedSun(model: SunModel): SunModel {
  return {
    ...model,
    eclipse: 'none',
    injections: NO_INJECTIONS,
    xrays: { backgroundWM2: model.xrays.backgroundWM2, flares: [] },
  };
}
