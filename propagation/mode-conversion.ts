// Full-wave mode conversion where two uniform stretches meet (Pappert and Smith 1972). Waves
// reflected back towards the transmitter are left out.
import { ZERO, complex, type Complex } from '../solvers/complex.js';
import { solveComplex } from '../solvers/lu.js';
import type { HeightProfile, ModeFields } from './mode-fields.js';

/** ∫ (Ey Hz† + Ey† Hz − Ez Hy† − Ez† Hy) dz by the trapezoid rule, in units of the height step. */
function overlap(mode: HeightProfile, adjoint: HeightProfile): Complex {
  const [f, g] = [mode.fields, adjoint.fields];
  let tmRe = 0, tmIm = 0, teRe = 0, teIm = 0; // prettier-ignore
  for (let i = Math.min(f.length, g.length) - 6; i >= 0; i -= 6) {
    const weight = i === 0 ? 0.5 : 1;
    tmRe +=
      weight * (f[i] * g[i + 2] - f[i + 1] * g[i + 3] + f[i + 2] * g[i] - f[i + 3] * g[i + 1]);
    tmIm +=
      weight * (f[i] * g[i + 3] + f[i + 1] * g[i + 2] + f[i + 2] * g[i + 1] + f[i + 3] * g[i]);
    teRe += weight * (f[i + 4] * g[i + 4] - f[i + 5] * g[i + 5]);
    teIm += weight * (f[i + 4] * g[i + 5] + f[i + 5] * g[i + 4]);
  }
  // Hz = S Ey.
  return complex(teRe, teIm).times(mode.S.plus(adjoint.S)).minus(complex(tmRe, tmIm));
}

/**
 * The amplitudes of the modes after a junction, given those before it. Modes are orthogonal to
 * each other's adjoints only as far as the quadrature goes, so the whole matrix is solved: then a
 * junction between equal stretches changes nothing, and the error shrinks with the step.
 */
export function convertModes(
  before: readonly ModeFields[],
  amplitudes: readonly Complex[],
  after: readonly ModeFields[],
): Complex[] {
  const arriving = after.map(({ adjoint }) =>
    before.reduce(
      (total, { forward }, m) => total.plus(overlap(forward, adjoint).times(amplitudes[m])),
      ZERO,
    ),
  );
  const gram = after.map(({ adjoint }) => after.map(({ forward }) => overlap(forward, adjoint)));
  return solveComplex(gram, arriving);
}
