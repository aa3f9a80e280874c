// The rate equations of any set of reactions, with their analytic Jacobian.
import { intervalOf } from '../common/series.js';
import type { OdeSystem } from '../solvers/ode.js';
import type { SampledVector } from '../solvers/sampling.js';

/** Species by index; one that takes part twice is listed twice. */
export interface Reaction {
  readonly reactants: readonly number[];
  readonly products: readonly number[];
}

/** The rate constants of all reactions as time goes by. The arrays may be reused. */
export interface RateSchedule {
  at(time: number): Float64Array;
  slopeAt(time: number): Float64Array;
}

/** Rate constants that run in straight lines between sampled nodes. */
export function linearSchedule({ times, values }: SampledVector): RateSchedule {
  const rates = Float64Array.from(values[0]);
  const slopes = new Float64Array(rates.length);
  let node = -1;
  function moveTo(time: number): void {
    if (times.length === 1 || (node >= 0 && time >= times[node] && time < times[node + 1])) return;
    node = intervalOf(times, time);
    const span = times[node + 1] - times[node];
    for (let r = 0; r < rates.length; r++)
      slopes[r] = (values[node + 1][r] - values[node][r]) / span;
  }
  return {
    at(time) {
      moveTo(time);
      if (node < 0) return rates;
      const [from, elapsed] = [values[node], time - times[node]];
      for (let r = 0; r < rates.length; r++) rates[r] = from[r] + slopes[r] * elapsed;
      return rates;
    },
    slopeAt(time) {
      moveTo(time);
      return slopes;
    },
  };
}

/** Lists of indices packed end to end: list r is `items[starts[r]]` up to `starts[r + 1]`. */
function pack(lists: readonly (readonly number[])[]): { starts: Int32Array; items: Int32Array } {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, r) => (starts[r + 1] = starts[r] + list.length));
  return { starts, items: Int32Array.from(lists.flat()) };
}

/** Adds `term` to `sums[i]`, and what that rounds away to `roundoff[i]` (Knuth's two-sum). */
function addExactly(sums: Float64Array, roundoff: Float64Array, i: number, term: number): void {
  const before = sums[i];
  const after = before + term;
  const added = after - before;
  roundoff[i] += before - (after - added) + (term - added);
  sums[i] = after;
}

/** dy_i/dt = Σ_r (made_ri − used_ri) k_r(t) Π y[reactants of r]. */
export class MassAction implements OdeSystem {
  private readonly used: ReturnType<typeof pack>;
  private readonly made: ReturnType<typeof pack>;
  private readonly roundoff: Float64Array;

  constructor(
    readonly size: number,
    reactions: readonly Reaction[],
    private readonly schedule: RateSchedule,
  ) {
    this.used = pack(reactions.map(({ reactants }) => reactants));
    this.made = pack(reactions.map(({ products }) => products));
    this.roundoff = new Float64Array(size);
  }

  derivative(time: number, y: Float64Array, out: Float64Array): void {
    this.netProduction(this.schedule.at(time), y, out);
  }

  /** The equations are linear in the rate constants, so their slopes give ∂f/∂t. */
  timeDerivative(time: number, y: Float64Array, out: Float64Array): void {
    this.netProduction(this.schedule.slopeAt(time), y, out);
  }

  jacobian(time: number, y: Float64Array, out: Float64Array): void {
    const { starts, items } = this.used;
    const rates = this.schedule.at(time);
    out.fill(0);
    for (let r = 0; r < rates.length; r++) {
      for (let varied = starts[r]; varied < starts[r + 1]; varied++) {
        let partial = rates[r];
        for (let k = starts[r]; k < starts[r + 1]; k++) if (k !== varied) partial *= y[items[k]];
        this.distribute(r, partial, out, items[varied]);
      }
    }
  }

  /**
   * Cluster ions form and break up far faster than anything else changes. Plain sums would lose
   * the small differences, and the charge would drift so that no steady state is ever reached.
   */
  private netProduction(rates: Float64Array, y: Float64Array, out: Float64Array): void {
    const { used, made, roundoff } = this;
    for (let i = 0; i < out.length; i++) out[i] = roundoff[i] = 0;
    for (let r = 0; r < rates.length; r++) {
      let flux = rates[r];
      for (let k = used.starts[r]; k < used.starts[r + 1]; k++) flux *= y[used.items[k]];
      for (let k = used.starts[r]; k < used.starts[r + 1]; k++)
        addExactly(out, roundoff, used.items[k], -flux);
      for (let k = made.starts[r]; k < made.starts[r + 1]; k++)
        addExactly(out, roundoff, made.items[k], flux);
    }
    for (let i = 0; i < out.length; i++) out[i] += roundoff[i];
  }

  /** Takes `amount` from each reactant of reaction r and gives it to each product, in one column. */
  private distribute(r: number, amount: number, matrix: Float64Array, column: number): void {
    const { used, made, size } = this;
    for (let k = used.starts[r]; k < used.starts[r + 1]; k++)
      matrix[used.items[k] * size + column] -= amount;
    for (let k = made.starts[r]; k < made.starts[r + 1]; k++)
      matrix[made.items[k] * size + column] += amount;
  }
}
