// Runs inside the report: draws each `.plot` from the JSON figure that it holds.
import type * as PlotlyModule from 'plotly.js';
import type { Figure } from '../figures/figure.js';

declare const Plotly: typeof PlotlyModule;

const CONFIG: Partial<PlotlyModule.Config> = {
  responsive: true,
  displaylogo: false,
  // A full list, so that no default button can lead away from the page.
  modeBarButtons: [['toImage', 'zoom2d', 'pan2d', 'resetScale2d']],
  toImageButtonOptions: { format: 'svg', filename: 'figure' },
};

const waiting = [...document.querySelectorAll<HTMLElement>('.plot')];

async function draw(plot: HTMLElement): Promise<void> {
  const { data, layout } = JSON.parse(plot.textContent) as Figure;
  // A finger on a figure scrolls the page, until zoom or pan is chosen.
  const dragmode = matchMedia('(pointer: coarse)').matches ? false : 'zoom';
  plot.replaceChildren();
  await Plotly.newPlot(plot, data, { ...layout, dragmode }, CONFIG);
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
