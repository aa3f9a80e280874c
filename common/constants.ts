// CODATA 2018.
export const SPEED_OF_LIGHT_M_S = 299_792_458;
export const VACUUM_PERMITTIVITY_F_M = 8.8541878128e-12;
export const ELEMENTARY_CHARGE_C = 1.602176634e-19;
export const ELECTRON_MASS_KG = 9.1093837015e-31;
export const ATOMIC_MASS_KG = 1.6605390666e-27;

/** IUGG mean radius. */
export const EARTH_RADIUS_KM = 6371;

export const RADIANS_PER_DEGREE = Math.PI / 180;
export const CM_PER_KM = 1e5;
export const CM3_PER_M3 = 1e6;
export const DB_PER_NEPER = 20 / Math.LN10;
