// Amplitude and phase at the receiver against time, and along the path against distance.
import type { LinkResults, ObservedSeries, Received } from '../../scenarios/results.js';
import { leastSpanOf } from '../quantities.js';
import type { Clock } from '../wording.js';
import {
  COLOURS,
  axis,
  distanceAxis,
  lineMode,
  nthLine,
  type Figure,
  type Trace,
} from './figure.js';
import { stackedFigure, timeFigure, timeTraces, type Panel, type TimeBase } from './panels.js';
import { peakIndices } from './thinning.js';

export const SIGNAL_AXES = {
  amplitude_db_uv_per_m: axis('Amplitude (dB µV/m)', { hoverformat: '.2f' }),
  phase_deg: axis('Phase (°)', { hoverformat: '.1f' }),
};

/** What the figure of the signal needs of a link. */
export interface ShownSignal {
  readonly signal: Received;
  readonly undisturbed: Received | null;
  readonly observed: LinkResults['observed'];
  readonly findings: Pick<LinkResults['findings'], 'event'>;
}

/** Dots as well as a line, since a sample between two gaps has no line. */
function recordingStyle(name: string, color: string, legendrank: number): Trace {
  return {
    name,
    legendrank,
    mode: 'lines+markers',
    line: { color, width: 1 },
    marker: { size: 2.5 },
  };
}

export function signalFigure(link: ShownSignal, base: TimeBase): Figure {
  const panel = (key: keyof typeof SIGNAL_AXES, observed?: ObservedSeries | null): Panel => ({
    axis: SIGNAL_AXES[key],
    leastSpan: leastSpanOf(key),
    traces: [
      ...timeTraces(base, observed?.control, recordingStyle('Control day', COLOURS.orange, 4)),
      ...timeTraces(base, observed?.values, recordingStyle('Recorded', COLOURS.black, 3)),
      ...timeTraces(base, link.undisturbed?.[key], {
        name: 'Undisturbed day',
        legendrank: 2,
        line: { color: COLOURS.grey, width: 1.5, dash: 'dash' },
      }),
      ...timeTraces(base, link.signal[key], {
        name: 'Predicted',
        legendrank: 1,
        line: { color: COLOURS.blue, width: 2.5 },
      }),
    ],
  });
  const panels = [
    panel('amplitude_db_uv_per_m', link.observed?.amplitude_db),
    panel('phase_deg', link.observed?.phase_deg),
  ];
  return timeFigure(panels, base, link.findings.event);
}

/** The Hollingworth pattern. */
export function distanceFigure({ snapshots }: LinkResults, points: number, clock: Clock): Figure {
  const panel = (key: keyof typeof SIGNAL_AXES): Panel => ({
    axis: SIGNAL_AXES[key],
    traces: snapshots.map((snapshot, n) => {
      const kept = peakIndices(snapshot[key], points);
      return {
        name: clock(snapshot.time_utc),
        mode: lineMode(kept.length),
        line: nthLine(n),
        x: kept.map((i) => snapshot.distance_km[i]),
        y: kept.map((i) => snapshot[key][i]),
      };
    }),
  });
  return stackedFigure([panel('amplitude_db_uv_per_m'), panel('phase_deg')], distanceAxis());
}
