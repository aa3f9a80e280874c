import { beforeAll, describe, expect, test } from 'vitest';
import { reportHtml, type Results } from '../../index.js';
import { HOSTILE, SCENARIOS, enlarged, resultsOf, withHostileText } from '../browser/runs.js';
import { figuresIn, mainOf } from './page.js';

let flare: Results;
beforeAll(async () => {
  flare = await resultsOf(SCENARIOS['a flare with a recording']);
});

describe('text from users', () => {
  test('never opens or closes an element', async () => {
    const html = await reportHtml(withHostileText(flare));
    const count = (page: string) => mainOf(page).match(/<\/script>/g).length;
    expect(html).not.toContain(HOSTILE);
    expect(count(html)).toBe(figuresIn(html).length);
    expect(html).toContain('<title>&#60;/script&#62;&#60;b&#62;');
  });

  test('reaches Plotly with no tag, template or TeX in it', async () => {
    const figures = figuresIn(await reportHtml(withHostileText(flare)));
    const names = figures.flatMap(({ data }) => data.map(({ name }) => name ?? ''));
    expect(names.filter((name) => name.includes('script')).length).toBeGreaterThan(0);
    expect(names.filter((name) => /[<>%$]/.test(name))).toEqual([]);
  });
});

describe('the page', () => {
  test('gives the checksum of each input and the version of the package', async () => {
    const main = mainOf(await reportHtml(flare));
    expect(flare.inputs).toHaveLength(2);
    for (const { sha256 } of flare.inputs) expect(main).toContain(sha256);
    expect(main).toContain(`dregion ${flare.package_version}`);
  });

  test('draws the recording and its control day beneath the prediction', async () => {
    const [{ data }] = figuresIn(await reportHtml(flare));
    const names = data.filter(({ yaxis }) => yaxis === 'y').map(({ name }) => name);
    expect(names).toEqual(['Control day', 'Recorded', 'Undisturbed day', 'Predicted']);
  });

  test('has no WebGL traces', async () => {
    const types = figuresIn(await reportHtml(flare)).flatMap(({ data }) =>
      data.map(({ type }) => type ?? 'scatter'),
    );
    expect(new Set(types)).toEqual(new Set(['scatter', 'heatmap']));
  });
});

describe('the size budget', () => {
  test.each([
    ['a day at 1 min steps', { steps: 1441, links: 1 }],
    ['100,000 steps', { steps: 100_000, links: 1 }],
    ['100 links for a day', { steps: 1441, links: 100 }],
  ])('keeps %s under 10 MB', async (_, size) => {
    expect(Buffer.byteLength(await reportHtml(enlarged(flare, size)))).toBeLessThan(10e6);
  });

  test('keeps 24 sites with 30 ions at 12 profile times under 10 MB, and says what it left out', async () => {
    const run = enlarged(flare, { steps: 1441, links: 24 });
    const [profile] = run.results.sites[0].profiles;
    const values = (n: number) => run.results.heights_km.map((km) => 1.5 + Math.sin(km + n));
    const many = <T>(make: (n: number, sign: number) => T) =>
      Array.from({ length: 30 }, (_, n) => make(n, (-1) ** n));
    const species = [
      profile.species[0],
      ...many((n, charge) => ({
        name: `NO+(H2O)${n}`,
        description: '',
        charge,
        density_cm3: values(n),
      })),
    ];
    const electron_budget = many((n, sign) => ({
      equation: `e + NO+(H2O)${n} -> neutrals`,
      rate_cm3_s: values(n).map((rate) => sign * rate),
    }));
    const profiles = Array(12).fill({ ...profile, species, electron_budget });
    const [links, sites] = [
      run.results.links.slice(0, 12),
      run.results.sites.map((site) => ({ ...site, profiles })),
    ];
    const html = await reportHtml({ ...run, results: { ...run.results, links, sites } });
    expect(Buffer.byteLength(html)).toBeLessThan(10e6);
    expect(mainOf(html)).toContain('shares are drawn for 3 of the 12 times');
  });

  test('keeps a peak and a dip that each last one step in 100,000', async () => {
    const run = enlarged(flare, { steps: 100_000, links: 1 });
    const { links, sites } = run.results;
    Object.assign(links[0].signal.amplitude_db_uv_per_m, { 31_337: 200, 77_777: -200 });
    Object.assign(sites[0].electrons_cm3, { 54_321: sites[0].electrons_cm3[0].map(() => 1e9) });
    const traces = figuresIn(await reportHtml(run)).flatMap(({ data }) => data);
    const { x, y } = traces.find(({ name }) => name === 'Predicted');
    expect(y.length).toBeLessThanOrEqual(2000);
    expect(Date.parse(`${x[y.indexOf(200)]}Z`)).toBe(Date.parse(run.results.times_utc[31_337]));
    expect(y).toContain(-200);
    expect(traces.find(({ type }) => type === 'heatmap').z[0]).toContain(9);
  });

  test('says so when some links do not get every figure', async () => {
    expect(mainOf(await reportHtml(enlarged(flare, { steps: 5, links: 13 })))).toContain(
      'only 12 of 13 links',
    );
    expect(mainOf(await reportHtml(flare))).not.toContain('To keep the page small');
  });
});
