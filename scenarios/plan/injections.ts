import { LIMITS } from '../../common/limits.js';
import { readIonisationTable } from '../../observations/ionisation-table.js';
import type { Injections } from '../../sources/injections.js';
import { instantOf } from '../schema/parts.js';
import type { Scenario } from '../schema/scenario.js';
import type { Workspace } from '../workspace.js';

export async function planInjections(
  { ionisation, ionosphere, time }: Scenario,
  workspace: Workspace,
): Promise<Injections> {
  const { electrons, protons, file } = ionisation;
  if (ionosphere !== 'chemistry' && (electrons.length + protons.length > 0 || file !== undefined)) {
    workspace.fail(
      ['ionisation'],
      'a prescribed ionosphere does not respond to ionisation',
      'Use "ionosphere: chemistry".',
    );
  }
  const table =
    file === undefined
      ? undefined
      : readIonisationTable(
          await workspace.read(file, ['ionisation', 'file'], LIMITS.dataBytes),
          file,
        );
  if (
    table &&
    (table.timesS[0] > instantOf(time.end) ||
      table.timesS[table.timesS.length - 1] < instantOf(time.start))
  ) {
    workspace.warn(`${file ?? ''} lies outside the run.`);
  }
  const showerOf = (
    each: (typeof electrons | typeof protons)[number],
  ): Omit<Injections['protons'][number], 'spectralIndex' | 'fluxPfu'> => ({
    startS: instantOf(each.start),
    endS: instantOf(each.end),
    geomagneticLatDeg: each.geomagnetic_lat_deg,
  });
  return {
    electrons: electrons.map((each) => ({
      ...showerOf(each),
      energyKev: each.energy_kev,
      fluxErgCm2S: each.flux_erg_cm2_s,
    })),
    protons: protons.map((each) => ({
      ...showerOf(each),
      spectralIndex: each.spectral_index,
      fluxPfu: each.flux_pfu,
    })),
    table,
  };
}
