// Finding the coasts along a long path takes a third of a preview, so those of the last are kept.
import { planRun, type Plan } from '../../scenarios/plan/plan.js';
import type { LinkSettings } from '../../scenarios/schema/link.js';
import type { Scenario } from '../../scenarios/schema/scenario.js';
import type { Workspace } from '../../scenarios/workspace.js';

let known = new Map<string, LinkSettings['ground']>();

const keyOf = ({ transmitter, receiver, ground }: LinkSettings): string =>
  JSON.stringify([transmitter, receiver, ground]);

export async function planWithKnownCoasts(scenario: Scenario, workspace: Workspace): Promise<Plan> {
  const links = scenario.links.map((link) => ({
    ...link,
    ground: known.get(keyOf(link)) ?? link.ground,
  }));
  const plan = await planRun({ ...scenario, links }, workspace);
  known = new Map(
    plan.links.map(({ ground }, l) => [
      keyOf(scenario.links[l]),
      ground.map(({ startKm, conductivitySPerM, relativePermittivity }) => ({
        start_km: startKm,
        conductivity_s_per_m: conductivitySPerM,
        relative_permittivity: relativePermittivity,
      })),
    ]),
  );
  return plan;
}
