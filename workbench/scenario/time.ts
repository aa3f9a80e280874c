// The controls of the date and the hours.
import { formatDate, formatUtc, parseUtc } from '../../common/time.js';
import { toDigits } from '../../reports/figures/thinning.js';
import { instantOf } from '../../scenarios/schema/parts.js';
import { input } from '../page/dom.js';
import type { Draft } from './draft.js';
import { utcText } from './yaml.js';

const SECONDS_PER_HOUR = 3600;
/** Far beyond what a run may last, and well within what a date can hold. */
const MOST_HOURS = 1e6;

export const minuteOf = (timeS: number): string => formatUtc(timeS).slice(11, 16);

export function bindTime(draft: Draft): void {
  const [date, start, hours] = ['date', 'start', 'hours'].map(input);

  // Flares and all other times move with the date. A field is empty while it is half typed.
  date.addEventListener('change', () => {
    if (date.value === '') return;
    draft.edit((editor, { time }) => {
      const fromS = instantOf(`${formatDate(instantOf(time.start))}T00:00Z`);
      const toS = parseUtc(`${date.value}T00:00Z`);
      if (toS === undefined) editor.set(['time', 'start'], date.value);
      else editor.shift(toS - fromS);
    });
  });
  start.addEventListener('change', () => {
    if (start.value === '') return;
    draft.edit((editor, { time }) => {
      const fromS = instantOf(time.start);
      editor.shift(instantOf(`${formatDate(fromS)}T${start.value}Z`) - fromS, ['time']);
    });
  });
  hours.addEventListener('change', () => {
    draft.edit((editor, { time }) => {
      const span = Math.min(Math.max(hours.valueAsNumber || 0, 0), MOST_HOURS);
      const endS = instantOf(time.start) + Math.round(span * SECONDS_PER_HOUR);
      editor.set(['time', 'end'], utcText(endS));
    });
  });

  draft.onScenario(({ time }) => {
    const [startS, endS] = [time.start, time.end].map(instantOf);
    // Setting even the same value would lose the caret's place within a date.
    if (date.value !== formatDate(startS)) date.value = formatDate(startS);
    if (start.value !== minuteOf(startS)) start.value = minuteOf(startS);
    hours.valueAsNumber = toDigits((endS - startS) / SECONDS_PER_HOUR, 4);
  });
}
