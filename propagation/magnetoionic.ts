// The permittivity of a cold, collisional, magnetised plasma (Budden 1985, chapter 3).
import {
  CM3_PER_M3,
  ELECTRON_MASS_KG,
  ELEMENTARY_CHARGE_C,
  VACUUM_PERMITTIVITY_F_M,
} from '../common/constants.js';
import { ONE, complex, type Complex } from '../solvers/complex.js';
import { fieldVector, type MagneticField, type Plasma } from './plasma.js';
import { energyGroupsOf } from './sen-wyller.js';
import type { Wave } from './wave.js';

/** The permittivity tensor with Ez eliminated: what Maxwell's equations need at one height. */
export interface Level {
  /** εxz/εzz, εyz/εzz, εzx/εzz, εzy/εzz and 1/εzz. */
  readonly xz: Complex;
  readonly yz: Complex;
  readonly zx: Complex;
  readonly zy: Complex;
  readonly inverseZz: Complex;
  /** εij − εiz εzj / εzz. */
  readonly xx: Complex;
  readonly xy: Complex;
  readonly yx: Complex;
  readonly yy: Complex;
}

/**
 * Electron density at which the extraordinary wave reflects, X = 1 + Y:
 * N = ε0 m ω (ω + ωH) / e². About 250 per cm³ for 19.8 kHz over Hawaii (Hayes and Sales 1967).
 */
export function reflectionDensityCm3(frequencyHz: number, fieldTesla: number): number {
  const omega = 2 * Math.PI * frequencyHz;
  const gyro = (ELEMENTARY_CHARGE_C * fieldTesla) / ELECTRON_MASS_KG;
  const perM3 =
    (VACUUM_PERMITTIVITY_F_M * ELECTRON_MASS_KG * omega * (omega + gyro)) /
    ELEMENTARY_CHARGE_C ** 2;
  return perM3 / CM3_PER_M3;
}

/**
 * ε = I − Σ X (U I + i [Y]×)⁻¹ = (1 − P) I + i G [b]× + L b bᵀ, summed over species, with
 * X = N q²/(ε0 m ω²), U = 1 − iν/ω, Y = −q B/(m ω) and b the unit vector along B.
 */
export function levelsOf(
  plasma: Plasma,
  field: MagneticField,
  wave: Wave,
): (heightKm: number) => Level {
  const omega = wave.angularFrequency;
  const [bx, by, bz] = fieldVector({ ...field, tesla: 1 });
  const species = plasma.species.map((each) => {
    const { charge, massKg, densityM3, collisionsPerS } = each;
    const coulombs = charge * ELEMENTARY_CHARGE_C;
    const xPerDensity = coulombs ** 2 / (VACUUM_PERMITTIVITY_F_M * massKg * omega ** 2);
    return {
      densityM3,
      collisionsPerS,
      xPerDensity,
      y: (-coulombs * field.tesla) / (massKg * omega),
      groups: energyGroupsOf(each),
    };
  });

  return (heightKm) => {
    let pRe = 0, pIm = 0, gRe = 0, gIm = 0, lRe = 0, lIm = 0; // prettier-ignore
    for (const { densityM3, collisionsPerS, xPerDensity, y, groups } of species) {
      const wholeZ = collisionsPerS(heightKm) / omega;
      const wholeX = (xPerDensity * densityM3(heightKm)) / wave.groundLevelPermittivity;
      for (const { share, collisionFactor } of groups) {
        const X = share * wholeX, Z = collisionFactor * wholeZ; // prettier-ignore
        // With s = X / (U² − Y²): P = s U, G = s Y and L = s Y² / U.
        const { re, im } = complex(X).over(complex(1 - Z * Z - y * y, -2 * Z));
        const weight = (y * y) / (1 + Z * Z);
        pRe += re + im * Z;
        pIm += im - re * Z;
        gRe += re * y;
        gIm += im * y;
        lRe += weight * (re - im * Z);
        lIm += weight * (im + re * Z);
      }
    }
    const air = 1 + wave.alphaPerKm * heightKm;
    const along = (b: number): Complex => complex(air - pRe + lRe * b * b, lIm * b * b - pIm);
    const across = (symmetric: number, skew: number): Complex =>
      complex(lRe * symmetric - gIm * skew, lIm * symmetric + gRe * skew);
    const inverseZz = ONE.over(along(bz));
    const [xz, yz] = [across(bx * bz, by).times(inverseZz), across(by * bz, -bx).times(inverseZz)];
    const [zx, zy] = [across(bx * bz, -by), across(by * bz, bx)];
    return {
      xz,
      yz,
      zx: zx.times(inverseZz),
      zy: zy.times(inverseZz),
      inverseZz,
      xx: along(bx).minus(xz.times(zx)),
      xy: across(bx * by, -bz).minus(xz.times(zy)),
      yx: across(bx * by, bz).minus(yz.times(zx)),
      yy: along(by).minus(yz.times(zy)),
    };
  };
}

/** The refractive indices of the two waves that travel straight up. */
export function verticalIndices({ xx, xy, yx, yy }: Level): [Complex, Complex] {
  const middle = xx.plus(yy).scale(0.5);
  const split = xx.minus(middle).squared().plus(xy.times(yx)).sqrt();
  return [middle.plus(split).sqrt(), middle.minus(split).sqrt()];
}

/** The same plasma with the magnetic field's component along the path reversed. */
export function adjointLevel({ xz, yz, zx, zy, inverseZz, xx, xy, yx, yy }: Level): Level {
  return {
    xz: zx.negated(),
    yz: zy,
    zx: xz.negated(),
    zy: yz,
    inverseZz,
    xx,
    xy: yx.negated(),
    yx: xy.negated(),
    yy,
  };
}
