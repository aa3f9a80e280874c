// What a profile does to plane waves and to HF. Runs store these, and `analyse` gives them.

/** Incident polarisation, then reflected. The two that change it are the conversion coefficients. */
export const COEFFICIENTS = ['tm_to_tm', 'tm_to_te', 'te_to_tm', 'te_to_te'] as const;
export type CoefficientName = (typeof COEFFICIENTS)[number];
export type Polarisation = 'tm' | 'te';

/** The same keys, with a list for each value. */
export type Columns<Row> = { readonly [Key in keyof Row]: readonly Row[Key][] };

export interface Coefficient {
  readonly magnitude: number;
  /** At the ground. This and the heights are null where the magnitude is 0. */
  readonly phase_deg: number | null;
  readonly phase_height_km: number | null;
  /** Null at vertical incidence too. */
  readonly triangulation_height_km: number | null;
  readonly virtual_height_km: number | null;
}

export interface AngleSweep extends Readonly<Record<CoefficientName, Columns<Coefficient>>> {
  readonly incidence_deg: readonly number[];
}

/** Magnitudes. */
export interface FrequencySweep extends Readonly<Record<CoefficientName, readonly number[]>> {
  readonly frequency_hz: readonly number[];
}

/** The mirror with R = −exp(−2 a cos θ) that fits best for cos θ up to 0.5. */
interface VollandParameters {
  readonly a: number;
  readonly h_km: number;
  /** Of the mirror's complex R. */
  readonly rms_error: number;
}

export interface PolarisationEllipse {
  /** Of the major axis of E, from the plane of incidence. */
  readonly tilt_deg: number;
  /** Minor axis over major; positive if E turns right-handed about the direction of travel. */
  readonly axial_ratio: number;
}

/** Parts of the incident power. */
export interface PowerBudget {
  readonly reflected: number;
  readonly absorbed: number;
  readonly transmitted: number;
  readonly reflected_polarisation: PolarisationEllipse;
}

export interface TransmissionExtreme {
  readonly transmitted: number;
  /** Of the incident wave; null if all pass alike. */
  readonly polarisation: PolarisationEllipse | null;
}

export interface Transmission extends Readonly<Record<Polarisation, PowerBudget>> {
  /** The height at which power counts as transmitted. */
  readonly top_km: number;
  readonly penetrating: TransmissionExtreme;
  readonly non_penetrating: TransmissionExtreme;
}

/** Parts of the incident power that are transmitted. */
export type TransmissionSweep = Columns<
  Record<'incidence_deg' | Polarisation | 'penetrating' | 'non_penetrating', number>
>;

type Components = Columns<Record<'ex' | 'ey' | 'ez' | 'hx' | 'hy' | 'hz', number>>;

/** The total field under an incident wave of unit amplitude. H is multiplied by Z₀. */
export interface WaveFields {
  readonly incident: Polarisation;
  readonly height_km: readonly number[];
  readonly magnitude: Components;
  /** A run leaves these out. */
  readonly phase_deg?: Components;
  /** Poynting's vector upward, over that of the incident wave. */
  readonly upward_power: readonly number[];
  /** Of the horizontal part of E, taken as travelling straight up. */
  readonly polarisation: Columns<PolarisationEllipse>;
}

export interface PlaneWaveResults {
  readonly frequency_hz: number;
  readonly incidence_deg: number;
  readonly reflection: Readonly<Record<CoefficientName, Coefficient>>;
  readonly volland: Readonly<Record<Polarisation, VollandParameters>>;
  readonly transmission: Transmission;
  readonly fields: WaveFields;
  readonly against_angle: AngleSweep;
  readonly against_frequency: FrequencySweep;
}

/** Echoes from straight above. */
export interface HfSounding {
  readonly frequency_mhz: readonly number[];
  /** Up and down. Where the virtual height is null, only the part below the profile's top. */
  readonly absorption_db: readonly number[];
  /** Null where the wave passes through the profile's top. */
  readonly virtual_height_km: readonly (number | null)[];
}

/** A results.json from a release before these were added has none of them. */
export interface SiteWaves {
  /** At 30 MHz, for each of `times_utc`. */
  readonly riometer?: {
    readonly absorption_db: readonly number[];
    readonly undisturbed_absorption_db: readonly number[] | null;
  };
  /** The ordinary wave, at the times of `profiles`. */
  readonly hf?: readonly (HfSounding & { readonly time_utc: string })[];
  /** At a link's midpoint: its frequency at its first hop's angle, at the times of `profiles`. */
  readonly waves?: readonly (PlaneWaveResults & { readonly time_utc: string })[];
  /** In place of `waves`, if they could not be computed: the place, time and cause. */
  readonly waves_failure?: string;
}
