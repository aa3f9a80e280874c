// HF absorption and virtual height against frequency, and riometer absorption against time.
import { range } from '../../common/series.js';
import type { SolarEvent } from '../../scenarios/results.js';
import type { HfSounding, SiteWaves } from '../../scenarios/wave-results.js';
import { COLOURS, axis, logAxis, nthLine, type Figure, type Trace } from './figure.js';
import { stackedFigure, timeFigure, timeTraces, type Panel, type TimeBase } from './panels.js';

const DECIBEL_TICKS = range(-4, 4, 1).flatMap((power) => [10 ** power, 3 * 10 ** power]);
const LEAST_SPAN = { riometerDb: 0.01, virtualKm: 10 };

export function isReflected({ virtual_height_km: heightsKm }: HfSounding): boolean {
  return heightsKm.some((km) => km !== null);
}

/** Echoes are marked points. Frequencies that pass through the top are dotted lines. */
export function hfFigure(soundings: readonly (HfSounding & { name: string })[]): Figure {
  const echoes = (
    sounding: (typeof soundings)[number],
    n: number,
    values: HfSounding['virtual_height_km'],
  ): Trace => ({
    mode: 'lines+markers',
    name: sounding.name,
    x: [...sounding.frequency_mhz],
    y: values.map((value, i) => (sounding.virtual_height_km[i] === null ? null : value)),
    line: nthLine(n),
    marker: { size: 5 },
  });
  const absorption = soundings.flatMap((sounding, n): Trace[] => [
    ...(isReflected(sounding) ? [echoes(sounding, n, sounding.absorption_db)] : []),
    {
      mode: 'lines',
      name: sounding.name,
      x: [...sounding.frequency_mhz],
      y: sounding.absorption_db.map((db, i) =>
        sounding.virtual_height_km[i] === null ? db : null,
      ),
      line: { ...nthLine(n), dash: 'dot' },
    },
  ]);
  const heights = soundings.flatMap((sounding, n) =>
    isReflected(sounding) ? [echoes(sounding, n, sounding.virtual_height_km)] : [],
  );
  const panels: Panel[] = [
    {
      axis: logAxis('Absorption (dB)', { tickvals: DECIBEL_TICKS, tickformat: '~f' }),
      traces: absorption,
    },
  ];
  if (heights.length > 0)
    panels.push({
      axis: axis('Virtual height (km)', { hoverformat: '.1f' }),
      traces: heights,
      leastSpan: LEAST_SPAN.virtualKm,
    });
  return stackedFigure(panels, axis('Frequency (MHz)', { hoverformat: '.1f' }));
}

export function riometerFigure(
  riometer: NonNullable<SiteWaves['riometer']>,
  base: TimeBase,
  event: SolarEvent | null,
): Figure {
  const traces = [
    ...timeTraces(base, riometer.undisturbed_absorption_db, {
      name: 'Undisturbed day',
      line: { color: COLOURS.grey, width: 1.2, dash: 'dash' },
    }),
    ...timeTraces(base, riometer.absorption_db, {
      name: 'Absorption',
      line: { color: COLOURS.blue },
    }),
  ];
  const panel = {
    axis: axis('At 30 MHz (dB)', { hoverformat: '.3f' }),
    leastSpan: LEAST_SPAN.riometerDb,
    traces,
  };
  return timeFigure([panel], base, event);
}
