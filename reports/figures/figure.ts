// What all figures share: their form, colours and axes.
import type { Data, Layout, LayoutAxis, PlotData } from 'plotly.js';
import { withReferences } from '../markup.js';
import { timeOfDay } from '../wording.js';

/** Plain data for `Plotly.newPlot`. */
export interface Figure {
  readonly data: Data[];
  readonly layout: Partial<Layout>;
}

export type Trace = Partial<PlotData>;
export type Axis = Partial<LayoutAxis>;

/** Okabe and Ito's colours, which colour-blind readers can tell apart, and a grey. */
export const COLOURS = {
  blue: '#0072b2',
  vermilion: '#d55e00',
  green: '#009e73',
  purple: '#cc79a7',
  orange: '#e69f00',
  sky: '#56b4e9',
  black: '#1f2933',
  grey: '#7b8794',
};

export const HEIGHT_TITLE = 'Height (km)';
export const MARGIN_PX = { l: 60, r: 28, t: 12, b: 48 };

/** By the milliseconds between ticks. Plotly's own dates, with their years, collide on a phone. */
const TIME_TICKS: Axis['tickformatstops'] = [
  { dtickrange: [0, 999], value: '%M:%S.%L\n%-d %b, %H h' },
  { dtickrange: [1000, 59_999], value: '%H:%M:%S\n%-d %b' },
  { dtickrange: [60_000, 86_399_999], value: '%H:%M\n%-d %b' },
];

/** With this few points, a line also marks each of them. */
const FEW_POINTS = 8;

/** A user's text, safe from Plotly's tags, entities, templates and TeX. */
export function plotlyText(text: string): string {
  return withReferences(text, /[&<>%$]/g);
}

/** Plotly shifts numbers and Dates into the reader's time zone, but takes text as it stands. */
export function plotlyTime(timeUtc: string): string {
  return `${timeUtc.slice(0, 10)} ${timeOfDay(timeUtc)}`;
}

/** The style of the nth line of a figure: each colour in turn, and then each again in dots. */
export function nthLine(n: number): Trace['line'] {
  const colours = Object.values(COLOURS);
  return { color: colours[n % colours.length], ...(n >= colours.length && { dash: 'dot' }) };
}

export function lineMode(points: number): Trace['mode'] {
  return points <= FEW_POINTS ? 'lines+markers' : 'lines';
}

export function axis(title: string, more: Axis = {}): Axis {
  return {
    title: { text: title, standoff: 8 },
    automargin: true,
    gridcolor: '#eceff2',
    linecolor: '#9aa5b1',
    ticks: 'outside',
    tickcolor: '#9aa5b1',
    zeroline: false,
    ...more,
  };
}

export function logAxis(title: string, more: Axis = {}): Axis {
  return axis(title, { type: 'log', exponentformat: 'power', hoverformat: '.3~g', ...more });
}

export function timeAxis(timesUtc: readonly string[]): Axis {
  const ends = [timesUtc[0], timesUtc[timesUtc.length - 1]];
  return axis('Time (UTC)', {
    type: 'date',
    range: ends.map(plotlyTime),
    tickangle: 0,
    tickformatstops: TIME_TICKS,
    hoverformat: '%Y-%m-%d %H:%M:%S UTC',
  });
}

export function distanceAxis(): Axis {
  return axis('Distance from transmitter (km)', { hoverformat: '.0f' });
}

/** The legend stands above the axes, and the margin grows to hold it. */
export function figure(data: Trace[], heightPx: number, layout: Partial<Layout>): Figure {
  return {
    data,
    layout: {
      height: heightPx,
      margin: MARGIN_PX,
      font: { family: 'system-ui, Helvetica, Arial, sans-serif', size: 12, color: COLOURS.black },
      legend: { orientation: 'h', x: 0, y: 1.02, yanchor: 'bottom', traceorder: 'normal' },
      modebar: { orientation: 'v' },
      hoverlabel: { namelength: -1 },
      ...layout,
    },
  };
}
