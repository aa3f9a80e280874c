/** What a rate law may depend on, at one height and time. Densities are in cm⁻³. */
export const ENVIRONMENT_NAMES = {
  neutrals: ['M', 'N2', 'O2', 'O', 'O3', 'O2a', 'NO', 'NO2', 'H', 'H2O', 'CO2'],
  others: ['T', 'height', 'Q', 'Q_NO', 'Q_air', 'visible', 'ultraviolet'],
} as const;

export type NeutralName = (typeof ENVIRONMENT_NAMES.neutrals)[number];
export type EnvironmentName = NeutralName | (typeof ENVIRONMENT_NAMES.others)[number];

/**
 * `T` is in K and `height` in km. `Q` is ion pairs per cm³ per second, the sum of `Q_NO` (from
 * nitric oxide) and `Q_air`. `visible` and `ultraviolet` are fractions of full sunlight.
 */
export type Environment = Readonly<Record<EnvironmentName, number>>;

export function isNeutral(name: string): name is NeutralName {
  return ENVIRONMENT_NAMES.neutrals.some((neutral) => neutral === name);
}

export function isEnvironmentName(name: string): name is EnvironmentName {
  return isNeutral(name) || ENVIRONMENT_NAMES.others.some((other) => other === name);
}
