// The entry point of the page: its two views, and the way between them.
import { element, fill } from './page/dom.js';
import { runScript, scriptUrl } from './page/scripts.js';
import { onDropped } from './page/transfer.js';
import profileHtml from './profile/view.html?raw';
import { startProfileView } from './profile/view.js';
import scenarioHtml from './scenario/view.html?raw';
import { startScenarioView } from './scenario/view.js';

const shownView = (): 'scenario' | 'profile' =>
  location.hash === '#/profile' ? 'profile' : 'scenario';

async function start(): Promise<void> {
  await runScript(scriptUrl('plotly'));
  fill(element('views'), [{ html: scenarioHtml }, { html: profileHtml }]);
  const profile = startProfileView();
  const views = { scenario: startScenarioView(profile.offerRun), profile };

  function navigate(): void {
    for (const name of Object.keys(views)) {
      element(name).hidden = name !== shownView();
      element(`to-${name}`).ariaCurrent = name === shownView() ? 'page' : null;
    }
    if (shownView() === 'profile') profile.wake();
  }
  addEventListener('hashchange', navigate);
  navigate();
  onDropped((files) => {
    views[shownView()].takeFiles(files);
  });
}

void start();
