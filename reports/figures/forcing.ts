// What the Sun does: its zenith angle, its obscuration and its x-rays.
import type { Results, SiteResults } from '../../scenarios/results.js';
import { shortened } from '../wording.js';
import { axis, logAxis, nthLine, plotlyText, COLOURS, type Figure, type Trace } from './figure.js';
import { timeFigure, timeTraces, type Panel, type TimeBase } from './panels.js';

const LONGEST_NAME = 32;

function xrayPanel(
  { long_w_m2: long, short_w_m2: short }: Results['results']['xrays'],
  base: TimeBase,
): Panel {
  return {
    axis: logAxis('X-ray flux (W/m²)', { dtick: 1 }),
    traces: [
      ...timeTraces(base, long, { name: '0.1–0.8 nm', line: { color: COLOURS.black } }),
      ...timeTraces(base, short, {
        name: '0.05–0.4 nm',
        line: { color: COLOURS.grey, dash: 'dashdot' },
      }),
    ],
  };
}

export function forcingFigure(
  sites: readonly SiteResults[],
  xrays: Results['results']['xrays'],
  base: TimeBase,
): Figure {
  const bySite = (valuesOf: (site: SiteResults) => readonly number[]): Trace[] =>
    sites.flatMap((site, n) =>
      timeTraces(base, valuesOf(site), {
        name: plotlyText(shortened(site.name, LONGEST_NAME)),
        legendgroup: `site ${n}`,
        line: nthLine(n),
      }),
    );
  const zenith = {
    axis: axis('Zenith angle (°)', { autorange: 'reversed', hoverformat: '.1f' }),
    leastSpan: 1,
    traces: bySite((site) => site.zenith_deg),
  };
  const shadow = {
    axis: axis('Obscuration (%)', { range: [-3, 103], hoverformat: '.1f' }),
    traces: bySite(({ obscuration }) => obscuration.map((part) => 100 * part)),
  };
  const eclipsed = sites.some(({ obscuration }) => obscuration.some((part) => part > 0));
  return timeFigure([zenith, ...(eclipsed ? [shadow] : []), xrayPanel(xrays, base)], base, null);
}
