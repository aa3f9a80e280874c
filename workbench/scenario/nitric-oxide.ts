// The slider that multiplies nitric oxide, in whichever form the scenario gives it.
import { toDigits } from '../../reports/figures/thinning.js';
import type { Scenario } from '../../scenarios/schema/scenario.js';
import { input, showSlider } from '../page/dom.js';
import type { Draft } from './draft.js';

type Setting = Scenario['neutrals']['nitric_oxide'];
type Stated = Exclude<Setting, string | { file: string }>;

const isStated = (setting: Setting): setting is Stated =>
  typeof setting !== 'string' && !('file' in setting);

function multiplied(base: Stated, factor: number): Stated {
  const times = (value: number): number => toDigits(factor * value, 6);
  if ('scale' in base) return { scale: factor };
  if ('mixing_ratio' in base) return { mixing_ratio: times(base.mixing_ratio) };
  return { ...base, densities_cm3: base.densities_cm3.map(times) };
}

export function bindNitricOxide(draft: Draft): void {
  const slider = input('no');
  /** What the slider multiplies: the setting as it was last given by any other means. */
  let held: { readonly base: Stated; readonly factor: number } | undefined;

  slider.addEventListener('input', () => {
    if (!held) return;
    held = { ...held, factor: toDigits(10 ** slider.valueAsNumber, 2) };
    draft.set(['neutrals', 'nitric_oxide'], multiplied(held.base, held.factor));
  });

  draft.onScenario(({ neutrals: { nitric_oxide: setting }, ionosphere }) => {
    slider.disabled = ionosphere !== 'chemistry' || !isStated(setting);
    if (ionosphere !== 'chemistry' || !isStated(setting)) {
      showSlider(slider, 0, ionosphere === 'chemistry' ? 'from its file' : 'no chemistry');
      return;
    }
    if (!held || JSON.stringify(multiplied(held.base, held.factor)) !== JSON.stringify(setting))
      held = { base: setting, factor: 'scale' in setting ? setting.scale : 1 };
    const position = Math.max(Math.log10(held.factor), Number(slider.min));
    showSlider(slider, position, `× ${held.factor}`);
  });
}
