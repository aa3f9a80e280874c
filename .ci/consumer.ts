// A user's program: check-install compiles and runs it against the installed package.
import { InputError, reportHtml, runScenario, signalCsv, type Scenario } from 'dregion';

const scenario: Scenario = {
  time: { start: '2026-08-12T12:00Z', end: '2026-08-12T12:01Z', spin_up_h: 0 },
  links: [{ transmitter: 'DHO38', receiver: { lat: 52.2, lon: 4.4 } }],
};
const run = await runScenario(scenario);
const [amplitude]: readonly number[] = run.results.links[0].signal.amplitude_db_uv_per_m;
if (!Number.isFinite(amplitude)) throw new Error('there is no signal');
if (!(await reportHtml(run)).includes('</html>')) throw new Error('there is no report');

// @ts-expect-error The declarations know the keys of a scenario.
const refusal = await runScenario({ ...scenario, solver: 1 }).catch((error: unknown) => error);
if (!(refusal instanceof InputError)) throw new Error('bad input was accepted');

console.log(signalCsv(run));
