// Draws predictions over the recordings, for docs/validation.md.
import type { Data, Layout } from 'plotly.js';
import { range } from '../common/series.js';
import { formatUtc } from '../common/time.js';
import { launchChromium } from '../tools/chromium.js';
import type { LinkScore } from './model.js';

const PANEL = { width: 330, height: 210, across: 3 };
const COLOURS = { recorded: '#999999', predicted: '#0072b2' };

interface Scored {
  readonly name: string;
  readonly link: LinkScore;
}

interface Panel {
  readonly title: string;
  readonly timesS: readonly number[];
  readonly recorded: readonly (number | null)[];
  readonly predicted: readonly number[];
}

function panelsOf(scores: readonly Scored[], quantity: 'amplitude_db' | 'phase_deg'): Panel[] {
  return scores.flatMap(({ name, link: { observed, signal, timesS } }) => {
    const recorded = observed?.[quantity]?.values;
    const [unit, predicted] =
      quantity === 'phase_deg'
        ? ['degrees', signal.phase_deg]
        : ['dB', signal.amplitude_db_uv_per_m];
    return recorded ? { title: `${name}, ${unit}`, timesS, recorded, predicted } : [];
  });
}

function figureOf(panels: readonly Panel[]): { data: Data[]; layout: Partial<Layout> } {
  const rows = Math.ceil(panels.length / PANEL.across);
  const suffix = (i: number): string => (i === 0 ? '' : String(i + 1));
  const data = panels.flatMap((panel, i) =>
    (['recorded', 'predicted'] as const).map((name): Data => ({
      name,
      x: panel.timesS.map((timeS) => formatUtc(timeS).slice(0, -1)),
      y: [...panel[name]],
      xaxis: `x${suffix(i)}`,
      yaxis: `y${suffix(i)}`,
      mode: 'lines',
      line: { color: COLOURS[name], width: 1.5 },
      showlegend: i === 0,
    })),
  );
  const axes = range(0, panels.length - 1, 1).map((i) => [
    `xaxis${suffix(i)}`,
    { tickformat: '%H:%M', nticks: 5, title: { text: `${panels[i].title}; UTC`, standoff: 4 } },
  ]);
  const layout = {
    ...(Object.fromEntries(axes) as Partial<Layout>),
    grid: { rows, columns: PANEL.across, pattern: 'independent', xgap: 0.15, ygap: 0.35 },
    width: PANEL.width * PANEL.across,
    height: PANEL.height * rows,
    margin: { l: 45, r: 15, t: 35, b: 45 },
    font: { size: 10 },
    legend: { orientation: 'h', y: 1, yanchor: 'bottom' },
  } as const;
  return { data, layout };
}

/** Writes `${stem}-events.png` and `${stem}-days.png`. */
export async function drawScores(
  stem: string,
  events: readonly Scored[],
  days: readonly Scored[],
): Promise<void> {
  const { default: plotly } = await import('plotly.js-dist-min/plotly.min.js?raw');
  const figures = {
    events: [...panelsOf(events, 'amplitude_db'), ...panelsOf(events, 'phase_deg')],
    days: panelsOf(days, 'amplitude_db'),
  };
  const browser = await launchChromium();
  try {
    for (const [name, panels] of Object.entries(figures)) {
      const figure = { ...figureOf(panels), config: { staticPlot: true } };
      const { width = 0, height = 0 } = figure.layout;
      const page = await browser.newPage({ viewport: { width, height } });
      await page.setContent('<body style="margin: 0"><div id="plot"></div>');
      await page.addScriptTag({ content: plotly });
      await page.evaluate(`Plotly.newPlot('plot', ${JSON.stringify(figure)}).then(() => {})`);
      await page.screenshot({ path: `${stem}-${name}.png` });
    }
  } finally {
    await browser.close();
  }
}
