import { expect, test } from 'vitest';
import { followGases } from '../../chemistry/minor-gases.js';
import { range } from '../../common/series.js';
import { climatology, totalDensityCm3 } from '../../geophysics/atmosphere.js';
import { minorGasesAt } from '../../geophysics/minor-species.js';
import { nitricOxideAt } from '../../geophysics/nitric-oxide.js';
import { expectRelative, utc } from '../support/numbers.js';

const air = climatology(45, utc('2021-03-21T12:00Z'));
const SUNSET_S = 1000;

/** Full sunlight, then darkness from `SUNSET_S` on. */
function sunsetAt(height) {
  const setting = {
    ...minorGasesAt(air, 82, height),
    height,
    T: air.temperatureK(height),
    O2: air.o2Cm3(height),
    dayNO: 1e7,
  };
  const lightAt = (timeS) => ({
    visible: Number(timeS <= SUNSET_S),
    ultraviolet: Number(timeS <= SUNSET_S),
  });
  const gasesAt = followGases(setting, lightAt, [
    0,
    SUNSET_S,
    ...range(SUNSET_S + 0.1, 400_000, 600),
  ]);
  return { setting, after: (seconds) => gasesAt(SUNSET_S + seconds) };
}

test.each([50, 70, 90])(
  'at %i km steady sunlight gives the daytime values, and long darkness the night-time ones',
  (height) => {
    const { setting, after } = sunsetAt(height);
    expectRelative(after(0).O, setting.day.O, 1e-6);
    expectRelative(after(0).O3, setting.day.O3, 1e-6);
    expectRelative(after(0).NO, 1e7, 1e-6);
    for (const gas of ['O', 'O3', 'O2a'])
      expectRelative(after(390_000)[gas], setting.night[gas], 0.01, 1e4);
  },
);

test('after sunset at 65 km, O decays by O + O2 + M and by hydrogen', () => {
  const { setting, after } = sunsetAt(65);
  const toOzonePerS = 6e-34 * (300 / setting.T) ** 2.4 * setting.O2 * totalDensityCm3(air, 65);
  expectRelative(after(680).O / after(0).O, Math.exp(-680 * (toOzonePerS + 1 / 3600)), 0.02);
});

test('at 80 km, O2(¹Δ) outlives the light by its radiative lifetime of about an hour', () => {
  const { after } = sunsetAt(80);
  expectRelative(after(3200).O2a / after(0).O2a, 1 / Math.E, 0.1);
});

test('at 50 km, NO turns into NO2 within hours and their sum is kept', () => {
  const { after } = sunsetAt(50);
  expect(after(14_400).NO).toBeLessThan(0.01 * after(0).NO);
  expectRelative(after(14_400).NO + after(14_400).NO2, after(0).NO + after(0).NO2, 1e-6);
});

test('winter raises NO in the winter hemisphere, whichever that is', () => {
  const at = (lat, date) =>
    nitricOxideAt(
      { logFactors: [0, 0, 0, 0, 0, 0], latitude: 0, winter: 1, activity: 0 },
      lat,
      utc(date),
      130,
    )(80);
  expectRelative(at(45, '2021-12-21T12:00Z') / at(45, '2021-06-21T12:00Z'), 10, 1e-3);
  expectRelative(at(-45, '2021-06-21T12:00Z'), at(45, '2021-12-21T12:00Z'), 1e-3);
});
