// The rate equations of any set of reactions, with their analytic Jacobian.
import type { OdeSystem } from '../solvers/ode.js';

/** Species by index; one that takes part twice is listed twice. */
export interface Reaction {
  readonly reactants: readonly number[];
  readonly products: readonly number[];
  /** Whether its rate constant changes in time. */
  readonly varies?: boolean;
}

/** The rate constants of all reactions as time goes by. The arrays may be reused. */
export interface RateSchedule {
  at(time: number): Float64Array;
  slopeAt(time: number): Float64Array;
}

/** Lists of indices packed end to end: list r is `items[starts[r]]` up to `starts[r + 1]`. */
function pack(lists: readonly (readonly number[])[]): { starts: Int32Array; items: Int32Array } {
  const starts = new Int32Array(lists.length + 1);
  lists.forEach((list, r) => (starts[r + 1] = starts[r] + list.length));
  return { starts, items: Int32Array.from(lists.flat()) };
}

/** How many of each species a reaction makes, less those that it uses. */
export function netChange(size: number, { reactants, products }: Reaction): number[] {
  const net = new Array<number>(size).fill(0);
  for (const s of reactants) net[s]--;
  for (const s of products) net[s]++;
  return net;
}

type Lists = ReturnType<typeof pack>;

/** Who takes part in what, laid out for loops. */
export class Stoichiometry {
  /** For each reaction: its reactants, and the species that it changes, with the amounts. */
  readonly used: Lists;
  readonly changed: Lists;
  readonly amounts: Int32Array;
  /** For each species: the reactions that change it, with the amounts. */
  readonly changers: Lists;
  readonly weights: Int32Array;

  constructor(
    readonly size: number,
    reactions: readonly Reaction[],
  ) {
    const byReaction = reactions.map((reaction) => netChange(size, reaction));
    const bySpecies = Array.from({ length: size }, (_, s) => byReaction.map((net) => net[s]));
    const places = (row: number[]): number[] => [...row.keys()].filter((i) => row[i] !== 0);
    this.used = pack(reactions.map(({ reactants }) => reactants));
    this.changed = pack(byReaction.map(places));
    this.amounts = Int32Array.from(byReaction.flat().filter(Boolean));
    this.changers = pack(bySpecies.map(places));
    this.weights = Int32Array.from(bySpecies.flat().filter(Boolean));
  }
}

/** dy_i/dt = Σ_r (made_ri − used_ri) k_r(t) Π y[reactants of r]. */
export class MassAction implements OdeSystem {
  readonly size: number;
  private readonly fluxes: Float64Array;

  constructor(
    private readonly stoichiometry: Stoichiometry,
    private readonly schedule: RateSchedule,
  ) {
    this.size = stoichiometry.size;
    this.fluxes = new Float64Array(stoichiometry.used.starts.length - 1);
  }

  derivative(time: number, y: Float64Array, out: Float64Array): void {
    this.netProduction(this.schedule.at(time), y, out);
  }

  /** The equations are linear in the rate constants, so their slopes give ∂f/∂t. */
  timeDerivative(time: number, y: Float64Array, out: Float64Array): void {
    this.netProduction(this.schedule.slopeAt(time), y, out);
  }

  jacobian(time: number, y: Float64Array, out: Float64Array): void {
    const { used, changed, amounts, size } = this.stoichiometry;
    const [{ starts, items }, rows] = [used, changed.items];
    const rates = this.schedule.at(time);
    out.fill(0);
    for (let r = 0; r < rates.length; r++) {
      const first = starts[r], end = starts[r + 1], rowsEnd = changed.starts[r + 1]; // prettier-ignore
      for (let varied = first; varied < end; varied++) {
        let partial = rates[r];
        for (let k = first; k < end; k++) if (k !== varied) partial *= y[items[k]];
        for (let k = changed.starts[r]; k < rowsEnd; k++)
          out[rows[k] * size + items[varied]] += amounts[k] * partial;
      }
    }
  }

  /**
   * Cluster ions form and break up far faster than anything else changes. Plain sums would lose
   * the small differences, and the charge would drift so that no steady state is ever reached; so
   * what each addition rounds away is kept (Knuth's two-sum).
   */
  private netProduction(rates: Float64Array, y: Float64Array, out: Float64Array): void {
    const { fluxes } = this;
    const { used, changers, weights } = this.stoichiometry;
    const [{ starts, items }, reactions] = [used, changers.items];
    for (let r = 0, k = 0; r < rates.length; r++) {
      let flux = rates[r];
      for (const end = starts[r + 1]; k < end; k++) flux *= y[items[k]];
      fluxes[r] = flux;
    }
    for (let i = 0, k = 0; i < out.length; i++) {
      let total = 0, roundoff = 0; // prettier-ignore
      for (const end = changers.starts[i + 1]; k < end; k++) {
        const term = weights[k] * fluxes[reactions[k]];
        const after = total + term;
        const added = after - total;
        roundoff += total - (after - added) + (term - added);
        total = after;
      }
      out[i] = total + roundoff;
    }
  }
}
