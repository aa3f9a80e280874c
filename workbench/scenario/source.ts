// Where the scenario comes from: a shipped example, or its own text.
import { exampleNames, exampleScenario } from '../../scenarios/examples.js';
import { element, fillOptions, select, textArea } from '../page/dom.js';
import { checkedScenario } from '../worker/job.js';
import type { Draft } from './draft.js';

const OWN = '';
/** Typing counts as finished after this long. */
const TYPING_MS = 700;

function bindExamples(draft: Draft): void {
  const list = select('example');
  const examples = exampleNames().flatMap((name) => {
    const { title = name, sweep } = checkedScenario(exampleScenario(name)).value;
    return sweep ? [] : [[name, title] as const];
  });
  fillOptions(list, [[OWN, ''], ...examples]);
  const [ownOption] = list.options;
  /** The user's last scenario stays in the list while they look at an example. */
  let own: { readonly text: string; readonly stem: string } | undefined;
  list.addEventListener('change', () => {
    if (list.value !== OWN) draft.open(exampleScenario(list.value), list.value);
    else if (own) draft.open(own.text, own.stem);
  });
  draft.onChange(() => {
    const isListed =
      !draft.refusal && draft.isExample && examples.some(([name]) => name === draft.stem);
    if (!isListed) own = { text: draft.text, stem: draft.stem };
    ownOption.text = `Yours, from ${own?.stem ?? ''}`;
    ownOption.hidden = ownOption.disabled = !own;
    list.value = isListed ? draft.stem : OWN;
  });
}

function bindText(draft: Draft): void {
  const text = textArea('scenario-text');
  let timer: number | undefined;
  const take = (): void => {
    if (text.value !== draft.text) draft.type(text.value);
  };
  text.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(take, TYPING_MS);
  });
  text.addEventListener('change', take);
  draft.onChange((change) => {
    if (change !== 'typed') text.value = draft.text;
    for (const group of element('scenario').querySelectorAll('fieldset'))
      group.disabled = draft.isLocked;
    element('path').hidden = !draft.link;
  });
}

function bindChoice(draft: Draft): void {
  const list = select('link');
  list.addEventListener('change', () => {
    draft.chosen = Number(list.value);
    draft.refresh();
  });
  draft.onScenario(({ links, sites }) => {
    const [kind, all] = links.length > 0 ? ['link', links] : ['site', sites];
    fillOptions(
      list,
      all.map(({ name }, i) => [i, name ?? `${kind}-${i + 1}`]),
    );
    list.value = String(draft.chosen);
    element('link-field').hidden = all.length < 2;
  });
}

export function bindSource(draft: Draft): void {
  bindExamples(draft);
  bindText(draft);
  bindChoice(draft);
}
