// The profile view: joins the editor, the settings and the measurements, and saves the results.
import { CM3_PER_M3 } from '../../common/constants.js';
import { rounded } from '../../scenarios/results.js';
import { button, element, input } from '../page/dom.js';
import { Fault } from '../page/faults.js';
import { onChosen, save, type TakeFiles } from '../page/transfer.js';
import { Thread } from '../threads/thread.js';
import type { Measurements } from '../worker/measurements.js';
import { bindEditor } from './editor.js';
import { bindForm } from './form.js';
import { History } from './history.js';
import { bindInstant, type OfferRun } from './instant.js';
import { Runner } from './runner.js';
import { FIRST_SETTINGS, onSettings, showSettings, sketchOf } from './settings.js';
import { FIRST_SHAPE, asTable } from './shape.js';

interface ProfileView {
  readonly offerRun: OfferRun;
  readonly takeFiles: TakeFiles;
  /** Nothing is computed until the view is first shown. */
  wake(): void;
}

function csvOf(columns: Readonly<Record<string, readonly number[]>>): string {
  const lists = Object.values(columns);
  const rows = lists[0].map((_, i) => lists.map((values) => rounded(values[i])));
  return [Object.keys(columns), ...rows].map((cells) => `${cells.join()}\n`).join('');
}

function bindMeasurements(onMeasured: (measurements?: Measurements) => void): TakeFiles {
  const thread = new Thread();
  const fault = new Fault(element('profile'));
  const remove = button('measured-remove');

  function hold(name: string, measurements?: Measurements): void {
    fault.clear();
    element('measured-name').textContent = name;
    remove.hidden = !measurements;
    onMeasured(measurements);
  }

  const take: TakeFiles = ([file]) => {
    thread.call('readMeasurements', file).then(
      (measurements) => {
        hold(file.name, measurements);
      },
      (error: unknown) => {
        fault.showAt(element('measured-field'), error);
        fault.reveal();
      },
    );
  };
  onChosen('measured', take);
  remove.addEventListener('click', () => {
    hold('');
    input('measured').focus();
  });
  return take;
}

function bindSaving(history: History, runner: Runner): void {
  button('save-profile').addEventListener('click', () => {
    const { height_km, electron_density_m3: perM3 } = asTable(history.shape).density_table;
    save('profile.csv', csvOf({ height_km, electrons_cm3: perM3.map((n) => n / CM3_PER_M3) }));
  });
  button('save-pattern').addEventListener('click', () => {
    if (runner.pattern) save('pattern.csv', csvOf({ ...runner.pattern }));
  });
  button('save-case').addEventListener('click', () => {
    save('case.json', `${JSON.stringify(sketchOf(history.shape).case)}\n`);
  });
}

/** Only a sketch that has been computed is known to be sound. */
function allowSaving(isAllowed: boolean): void {
  for (const id of ['save-pattern', 'save-case']) button(id).disabled = !isAllowed;
}

export function startProfileView(): ProfileView {
  const history = new History(FIRST_SHAPE);
  showSettings(FIRST_SETTINGS);
  bindEditor(element('editor'), history);
  const showEquivalent = bindForm(history);
  const runner = new Runner(history, (wait) => {
    showEquivalent(wait);
    allowSaving(true);
  });
  const update = (): void => {
    allowSaving(false);
    runner.update();
  };
  onSettings(update);
  bindSaving(history, runner);

  let isAwake = false;
  return {
    offerRun: bindInstant(history),
    takeFiles: bindMeasurements((measurements) => {
      runner.measurements = measurements;
      update();
    }),
    wake() {
      if (!isAwake) history.onChange(update);
      isAwake = true;
    },
  };
}
