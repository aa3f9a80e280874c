// Ionisation of air by electrons and protons that fall on it evenly from all directions above.
import { ATOMIC_MASS_KG, ELEMENTARY_CHARGE_C } from '../common/constants.js';
import { remembering } from '../common/remembering.js';
import { mean, sum } from '../common/series.js';
import { ARGON_PER_N2, type Atmosphere } from '../geophysics/atmosphere.js';
import type { Profile } from '../geophysics/profile.js';
import { slantColumns, type Absorbers } from '../geophysics/slant-column.js';
import { EV_PER_ION_PAIR } from './bands.js';

const EV_PER_ERG = 1e-7 / ELEMENTARY_CHARGE_C;
const EV_PER_MEV = 1e6;
const ATOMIC_MASS_G = 1e3 * ATOMIC_MASS_KG;
/** From the IUPAC standard atomic weights. */
const MASS_AMU = { n2: 28.014, o2: 31.998, o: 15.999, argon: 39.95 };

/** The energies over which Fang's fit holds. */
const ELECTRON_KEV = { lowest: 0.1, highest: 1000 };
/** Fang et al. (2010), as coded in NCAR's CAM: ln Ci = Σj Pij (ln E)^j, with E in keV. */
const FANG_P = [
  [1.24616, 1.45903, -0.242269, 0.0595459],
  [2.23976, -4.22918e-7, 0.0136458, 0.00253332],
  [1.41754, 0.144597, 0.0170433, 6.39717e-4],
  [0.248775, -0.15089, 6.30894e-9, 0.00123707],
  [-0.465119, -0.105081, -0.0895701, 0.012245],
  [0.386019, 0.0017543, -7.4296e-4, 4.60881e-4],
  [-0.645454, 8.49555e-4, -0.0428581, -0.00299302],
  [0.94893, 0.197385, -0.0025066, -0.00206938],
];

const PROTON_MEV = { lowest: 1, reference: 10, highest: 1000 };
/**
 * A proton's range in air is R = A E^p, with E in MeV. From 1 to 10 MeV that lies within 6% of the
 * CSDA ranges of NIST PSTAR (2.867e-3, 4.173e-2 and 0.1408 g/cm² at 1, 5 and 10 MeV). Above
 * 10 MeV the constants are unchecked.
 */
const RANGE_AT_1_MEV_G_CM2 = 2.71e-3;
const RANGE_EXPONENT = 1.72;

/** The nodes of the midpoint rule on [0, 1]. */
function midpoints(count: number): number[] {
  return Array.from({ length: count }, (_, i) => (i + 0.5) / count);
}

const ENERGY_NODES = midpoints(64);
const ANGLE_NODES = midpoints(12);

/** The nodes of an integral over ln E. */
function energiesBetween(lowest: number, highest: number): number[] {
  return ENERGY_NODES.map((fraction) => lowest * (highest / lowest) ** fraction);
}

function massG({ n2, o2, o }: Absorbers): number {
  const withArgonAmu = MASS_AMU.n2 + ARGON_PER_N2 * MASS_AMU.argon;
  return ATOMIC_MASS_G * (n2 * withArgonAmu + o2 * MASS_AMU.o2 + o * MASS_AMU.o);
}

/** Tabulating an atmosphere costs more than many values of a profile. */
const columnsIn = remembering(slantColumns, 16);

/** Q = ρ D(x) / 35 eV, for a dose rate D in eV g⁻¹ s⁻¹ under x g/cm² of air. */
function ionisationBy(air: Atmosphere, doseEvGS: (depthGCm2: number) => number): Profile {
  const columns = columnsIn(air);
  return (heightKm) => {
    const gases = { n2: air.n2Cm3(heightKm), o2: air.o2Cm3(heightKm), o: air.oCm3(heightKm) };
    return (massG(gases) * doseEvGS(massG(columns(heightKm, 1)))) / EV_PER_ION_PAIR;
  };
}

/**
 * The share of their energy that electrons of E keV leave in one scale height, under x g/cm²:
 * f = C1 y^C2 exp(−C3 y^C4) + C5 y^C6 exp(−C7 y^C8), where y = (2/E) (x / 6e-6)^0.7.
 */
function fangDissipation(energyKev: number): (depthGCm2: number) => number {
  const [c1, c2, c3, c4, c5, c6, c7, c8] = FANG_P.map((row) =>
    Math.exp(sum(row.map((p, j) => p * Math.log(energyKev) ** j))),
  );
  return (depthGCm2) => {
    const y = (2 / energyKev) * (depthGCm2 / 6e-6) ** 0.7;
    return c1 * y ** c2 * Math.exp(-c3 * y ** c4) + c5 * y ** c6 * Math.exp(-c7 * y ** c8);
  };
}

const ELECTRON_ENERGIES_KEV = energiesBetween(ELECTRON_KEV.lowest, ELECTRON_KEV.highest);
const DISSIPATIONS = ELECTRON_ENERGIES_KEV.map(fangDissipation);

/**
 * Ion pairs cm⁻³ s⁻¹ from electrons with the spectrum dN/dE ∝ exp(−E / energyKev) that carry
 * 1 erg cm⁻² s⁻¹ between 0.1 and 1000 keV: Q = ∫ f(E, x) dΦ(E) / (35 eV H), for the energy flux Φ
 * (Fang et al. 2010, GRL 37, L22106). The scale height H is taken as x/ρ. The fit leaves out
 * bremsstrahlung. From 3 keV up, the ion pairs of a column account for the whole flux within 2%.
 */
export function electronIonisation(air: Atmosphere, energyKev: number): Profile {
  const weights = ELECTRON_ENERGIES_KEV.map((kev) => kev ** 2 * Math.exp(-kev / energyKev));
  const evPerWeight = EV_PER_ERG / sum(weights);
  return ionisationBy(air, (depthGCm2) => {
    const shares = DISSIPATIONS.map((dissipation, i) => weights[i] * dissipation(depthGCm2));
    return (evPerWeight * sum(shares)) / depthGCm2;
  });
}

/**
 * The stopping power dE/dR in MeV cm²/g of protons that set out with E, summed over the cosines μ
 * that reach the depth x = uR: S = E/(pR) ∫ (1 − u/μ)^(1/p − 1) dμ from u to 1. Putting
 * μ = u + (1 − u) s^p removes the pole: S = (E/R) (1 − u)^(1/p) ∫ μ^(1 − 1/p) ds from 0 to 1.
 */
function stoppingOverAngles(energyMev: number, depthGCm2: number): number {
  const p = RANGE_EXPONENT;
  const rangeGCm2 = RANGE_AT_1_MEV_G_CM2 * energyMev ** p;
  const u = Math.min(1, depthGCm2 / rangeGCm2);
  const integral = mean(ANGLE_NODES.map((s) => (u + (1 - u) * s ** p) ** (1 - 1 / p)));
  return (energyMev / rangeGCm2) * (1 - u) ** (1 / p) * integral;
}

/**
 * Ion pairs cm⁻³ s⁻¹ from protons of 1 to 1000 MeV with the spectrum j ∝ E^−(spectralIndex + 1),
 * of which 1 cm⁻² s⁻¹ sr⁻¹ lie above 10 MeV: Q = 2π ρ ∫ j(E) S(E, x) dE / 35 eV. They slow down
 * along straight lines, with no nuclear collisions and no geomagnetic cutoff (the method of Jackman
 * et al. 1980, cited from memory). The index must be positive.
 */
export function protonIonisation(air: Atmosphere, spectralIndex: number): Profile {
  const { lowest, reference, highest } = PROTON_MEV;
  const scale = spectralIndex / (reference ** -spectralIndex - highest ** -spectralIndex);
  return ionisationBy(air, (depthGCm2) => {
    const slowestMev = Math.max(lowest, (depthGCm2 / RANGE_AT_1_MEV_G_CM2) ** (1 / RANGE_EXPONENT));
    if (slowestMev >= highest) return 0;
    const perLogEnergy = energiesBetween(slowestMev, highest).map(
      (mev) => scale * mev ** -spectralIndex * stoppingOverAngles(mev, depthGCm2),
    );
    return 2 * Math.PI * EV_PER_MEV * mean(perLogEnergy) * Math.log(highest / slowestMev);
  });
}
