// A plane wave's reflection against frequency and angle, and its field against height.
import { median } from '../../common/series.js';
import {
  COEFFICIENTS,
  type AngleSweep,
  type CoefficientName,
  type FrequencySweep,
  type WaveFields,
} from '../../scenarios/wave-results.js';
import {
  COLOURS,
  HEIGHT_TITLE,
  axis,
  figure,
  logAxis,
  nthLine,
  type Axis,
  type Figure,
  type Trace,
} from './figure.js';
import { stackedFigure } from './panels.js';
import { profileFigures, type Line } from './profiles.js';

const HEIGHT_PX = { frequency: 320, polarisation: 380 };
/** The lowest and highest powers of ten that an axis must reach. */
const DECADES = { byFrequency: [-3, 0.05], byAngle: [-2, 0.05], field: [-3, 0] };
/** Apparent heights run away near a zero of the coefficient; the axis keeps this near to the rest. */
const HEIGHT_REACH_KM = 20;

/** Conversion coefficients are dashed. */
const COEFFICIENT_STYLES: Readonly<Record<CoefficientName, Trace>> = {
  tm_to_tm: { name: 'TM', line: { color: COLOURS.blue } },
  tm_to_te: { name: 'TM→TE', line: { color: COLOURS.vermilion, dash: 'dash' } },
  te_to_tm: { name: 'TE→TM', line: { color: COLOURS.orange, dash: 'dot' } },
  te_to_te: { name: 'TE', line: { color: COLOURS.green } },
};

const HEIGHT_STYLES = {
  phase_height_km: { name: 'Phase', line: { color: COLOURS.black } },
  triangulation_height_km: { name: 'Triang.', line: { color: COLOURS.purple } },
  virtual_height_km: { name: 'Virtual', line: { color: COLOURS.sky } },
} satisfies Record<string, Trace>;
const HEIGHT_KEYS = Object.keys(HEIGHT_STYLES) as (keyof typeof HEIGHT_STYLES)[];

function coefficientTraces(
  x: readonly number[],
  magnitudes: (name: CoefficientName) => readonly number[],
): Trace[] {
  return COEFFICIENTS.filter((name) => magnitudes(name).some((value) => value > 0)).map((name) => ({
    mode: 'lines',
    x: [...x],
    y: [...magnitudes(name)],
    ...COEFFICIENT_STYLES[name],
  }));
}

function coefficientAxis(range: number[]): Axis {
  return logAxis('Coefficient (ratio)', { range, dtick: 1 });
}

/** The same at every time, however low the wave dies away. */
function heightAxis(): Axis {
  return axis(HEIGHT_TITLE, { range: [40, 110] });
}

export function frequencyFigure(sweep: FrequencySweep): Figure {
  const khz = sweep.frequency_hz.map((hz) => hz / 1000);
  return figure(
    coefficientTraces(khz, (name) => sweep[name]),
    HEIGHT_PX.frequency,
    {
      xaxis: axis('Frequency (kHz)', {
        type: 'log',
        tickvals: [5, 10, 20, 50, 100],
        hoverformat: '.3~g',
      }),
      yaxis: coefficientAxis(DECADES.byFrequency),
      hovermode: 'x unified',
      showlegend: true,
    },
  );
}

/** One for each sweep, all on the same scales: every coefficient's size, and the heights of one. */
export function angleFigures(sweeps: readonly AngleSweep[], heightsOf: CoefficientName): Figure[] {
  const bounds = sweeps.flatMap((sweep) => {
    const heightsKm = HEIGHT_KEYS.flatMap((key) => sweep[heightsOf][key]).filter(
      (km) => km !== null,
    );
    const middleKm = median(heightsKm);
    return heightsKm.filter((km) => Math.abs(km - middleKm) < HEIGHT_REACH_KM);
  });
  const range = bounds.length > 0 ? [Math.min(...bounds) - 2, Math.max(...bounds) + 2] : undefined;
  return sweeps.map((sweep) => {
    const x = sweep.incidence_deg;
    const heights = HEIGHT_KEYS.map((key): Trace => ({
      mode: 'lines',
      x: [...x],
      y: [...sweep[heightsOf][key]],
      ...HEIGHT_STYLES[key],
    }));
    return stackedFigure(
      [
        {
          axis: coefficientAxis(DECADES.byAngle),
          traces: coefficientTraces(x, (name) => sweep[name].magnitude),
        },
        { axis: axis(HEIGHT_TITLE, { range, hoverformat: '.1f' }), traces: heights },
      ],
      axis('Angle from the vertical (°)', { range: [0, 90], dtick: 30 }),
    );
  });
}

export function fieldsFigure({
  height_km: heightsKm,
  magnitude,
  upward_power: power,
}: WaveFields): Figure {
  const lines: Line[] = [
    [power, { name: 'Power', line: { color: COLOURS.grey, width: 6 }, opacity: 0.35 }],
    [magnitude.ex, { name: 'Ex', line: { color: COLOURS.blue } }],
    [magnitude.ey, { name: 'Ey', line: { color: COLOURS.vermilion } }],
    [magnitude.ez, { name: 'Ez', line: { color: COLOURS.green } }],
    [magnitude.hx, { name: 'Hx', line: { color: COLOURS.vermilion, dash: 'dot' } }],
    [magnitude.hy, { name: 'Hy', line: { color: COLOURS.blue, dash: 'dot' } }],
  ];
  const base = { heightsKm, points: heightsKm.length };
  const [{ data, layout }] = profileFigures(
    [lines],
    'Size (incident wave = 1)',
    DECADES.field,
    base,
  );
  return { data, layout: { ...layout, yaxis: heightAxis() } };
}

/** One line for each named wave. */
export function polarisationFigure(waves: readonly { name: string; fields: WaveFields }[]): Figure {
  const traces = waves.map(({ name, fields }, n): Trace => ({
    mode: 'lines',
    name,
    x: [...fields.polarisation.axial_ratio],
    y: [...fields.height_km],
    line: nthLine(n),
  }));
  return figure(traces, HEIGHT_PX.polarisation, {
    xaxis: axis('Axial ratio (minor / major)', {
      range: [-1.05, 1.05],
      dtick: 0.5,
      hoverformat: '.2f',
    }),
    yaxis: heightAxis(),
    hovermode: 'y unified',
    showlegend: true,
  });
}
