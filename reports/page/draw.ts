// Runs inside the report: draws each `.plot` from the JSON figure that it holds.
import type * as PlotlyModule from 'plotly.js';
import type { Figure } from '../figures/figure.js';
import { PLOT_CONFIG, dragMode } from './plot-config.js';

declare const Plotly: typeof PlotlyModule;

const waiting = [...document.querySelectorAll<HTMLElement>('.plot')];

async function draw(plot: HTMLElement): Promise<void> {
  const { data, layout } = JSON.parse(plot.textContent) as Figure;
  plot.replaceChildren();
  await Plotly.newPlot(plot, data, { ...layout, dragmode: dragMode() }, PLOT_CONFIG);
}

/** From the top down, with pauses in which the page answers the reader. */
async function drawInTurn(): Promise<void> {
  for (let plot = waiting.shift(); plot; plot = waiting.shift()) {
    await draw(plot);
    await new Promise((resolve) => setTimeout(resolve));
  }
  document.body.dataset.drawn = 'all';
}

addEventListener('beforeprint', () => {
  for (const plot of waiting.splice(0)) void draw(plot);
});
void drawInTurn();
