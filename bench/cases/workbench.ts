// The workbench in Chromium: from a movement of the user's to the frame that shows its curve.
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { median, quantile } from '../../common/series.js';
import { launchChromium } from '../../tools/chromium.js';
import { timeText, type Case, type Row } from '../row.js';

const MOST_S = { drag: 0.1, flare: 1 };
/** This part of the movements has to be answered within the target. */
const SHARE = 0.9;
const PATIENCE_MS = 300_000;

type View = 'scenario' | 'profile';

const refined = (page: Page, view: View): Promise<unknown> =>
  page.waitForSelector(`#${view}[data-state=refined]`);

/** By the page's own clock, so that Playwright's delays do not count. */
async function latencyS(page: Page, view: View, move: () => Promise<void>): Promise<number> {
  const watch = await page.evaluateHandle((id) => {
    const section = document.getElementById(id) as HTMLElement;
    let startMs = NaN;
    const cause = id === 'profile' ? 'pointermove' : 'keydown';
    addEventListener(cause, (event) => (startMs = event.timeStamp), { capture: true, once: true });
    const seconds = new Promise<number>((resolve, reject) => {
      const observer = new MutationObserver(() => {
        if (section.dataset.state === 'failed') reject(new Error(`the ${id} view failed`));
        if (section.dataset.state !== 'preview' || Number.isNaN(startMs)) return;
        observer.disconnect();
        // A task that is queued from a frame's callback runs once that frame is painted.
        requestAnimationFrame(() =>
          setTimeout(() => {
            resolve((performance.now() - startMs) / 1000);
          }),
        );
      });
      observer.observe(section, { attributeFilter: ['data-state'] });
    });
    return { seconds };
  }, view);
  await move();
  return watch.evaluate(({ seconds }) => seconds);
}

function rowOf(name: string, seconds: readonly number[], mostS: number): Row {
  const slowS = quantile(seconds, SHARE);
  return {
    name,
    own: timeText(slowS),
    peer: `Median ${timeText(median(seconds))}, slowest ${timeText(Math.max(...seconds))}`,
    target: `${100 * SHARE}% ≤ ${timeText(mostS)}`,
    met: slowS <= mostS,
  };
}

/** The flare grows by a step, by turns after the whole run and in the middle of it. */
async function flareRow(page: Page, example: string, moves: number): Promise<Row> {
  await page.selectOption('#example', example);
  await page.focus('#flare');
  const seconds: number[] = [];
  for (let move = 0; move < moves; move++) {
    if (move % 2 === 0) await refined(page, 'scenario');
    else await page.waitForSelector('#run-progress[value]', { state: 'attached' });
    seconds.push(await latencyS(page, 'scenario', () => page.keyboard.press('ArrowRight')));
  }
  await refined(page, 'scenario');
  return rowOf(`First curve of a changed flare, ${example}`, seconds, MOST_S.flare);
}

/** Drags a handle by one pixel at a time. */
async function dragRow(page: Page, what: string, handle: string, moves: number): Promise<Row> {
  await refined(page, 'profile');
  const knob = page.getByRole('slider', { name: handle }).locator('circle');
  await knob.scrollIntoViewIfNeeded();
  const box = await knob.boundingBox();
  if (!box) throw new Error(`${handle} is not shown`);
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  const seconds: number[] = [];
  for (let px = 1; px <= moves; px++)
    seconds.push(await latencyS(page, 'profile', () => page.mouse.move(x - px, y - px)));
  await page.mouse.up();
  return rowOf(`Pattern of 24 kHz to 2000 km, dragging ${what}`, seconds, MOST_S.drag);
}

export const workbench: Case = {
  name: 'workbench',
  async rows(quick) {
    const [flares, drags] = quick ? [2, 5] : [8, 50];
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 820 } });
      page.setDefaultTimeout(PATIENCE_MS);
      await page.goto(pathToFileURL('dist/workbench/index.html').href);
      const rows: Row[] = [];
      for (const example of quick ? ['tunis-2014'] : ['tunis-2014', 'x-flare'])
        rows.push(await flareRow(page, example, flares));

      await page.click('#to-profile');
      rows.push(await dragRow(page, 'h′', 'Height h′', drags));
      await page.click('#take-instant');
      await page.waitForSelector('#form-table:checked');
      for (const [field, value] of Object.entries({ '#frequency': '24', '#length': '2000' })) {
        await page.fill(field, value);
        await page.press(field, 'Enter');
      }
      rows.push(await dragRow(page, "a run's N(h)", 'Density at 65 km', drags));
      return rows;
    } finally {
      await browser.close();
    }
  },
};
