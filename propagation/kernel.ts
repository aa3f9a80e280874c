// Loads the WebAssembly kernel of kernel/, and lends it memory.
import binary from './kernel/index.js?wasm';

/** A place in the kernel's memory, in bytes. */
type At = number;

/** Each is described in its file of kernel/. */
// prettier-ignore
interface Kernel {
  readonly memory: WebAssembly.Memory;
  firstFreeByte(): At;
  writeLevel(level: At, terms: At, bx: number, by: number, bz: number): void;
  writeVerticalIndices(level: At, out: At): void;
  writeAdjointLevels(levels: At, count: number, out: At): void;
  integrateDown(levels: At, steps: At, count: number, sRe: number, sIm: number, history: At): void;
  makeHistoryAdjoint(history: At, count: number): void;
  walkUp(levels: At, steps: At, count: number, sRe: number, sIm: number, history: At, walked: At): void;
  carryThroughAir(e: At, sRe: number, sIm: number, k: number, alpha: number, fromKm: number, toKm: number): void;
  writeCarriers(carriers: At, sRe: number, sIm: number, k: number, alpha: number, fromKm: number, toKm: number): void;
  carryMinors(minors: At, carriers: At, count: number): void;
  sumHops(angles: At, weights: At, count: number, columns: At, columnCount: number, route: At, orders: number, out: At): void;
  modeDeterminant(minors: At, sRe: number, sIm: number, nRe: number, nIm: number, k: number, alpha: number, heightKm: number): void;
  writeProfileInAir(e: At, sRe: number, sIm: number, k: number, alpha: number, stepKm: number, topKm: number, profile: At): void;
  writeProfileInPlasma(walked: At, edgesKm: At, edges: number, stepKm: number, count: number, profile: At): void;
  overlap(mode: At, adjoint: At, count: number, sumRe: number, sumIm: number, out: At): void;
}

const PAGE_BYTES = 1 << 16;
export const REAL_BYTES = 8;

const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
export const kernel = new WebAssembly.Instance(new WebAssembly.Module(bytes))
  .exports as unknown as Kernel;

let firstFree = 16 * Math.ceil(kernel.firstFreeByte() / 16);
let memory = new Float64Array(kernel.memory.buffer);

/** A stretch of the kernel's memory with one use. It moves when it has to grow, and then starts empty. */
export class Region {
  at: At = 0;
  private capacity = 0;
  private held: ArrayLike<number> | undefined;
  private view = new Float64Array(0);

  /** Makes room for so many reals. */
  constructor(reals = 0) {
    this.reserve(reals);
  }

  /** Its content, until any region grows. */
  get reals(): Float64Array {
    if (this.view.length !== this.capacity)
      this.view = memory.subarray(this.at / REAL_BYTES, this.at / REAL_BYTES + this.capacity);
    return this.view;
  }

  reserve(reals: number): At {
    this.held = undefined;
    if (reals <= this.capacity) return this.at;
    [this.at, this.capacity] = [firstFree, 2 * reals];
    firstFree += REAL_BYTES * this.capacity;
    if (firstFree > memory.byteLength) {
      kernel.memory.grow(Math.ceil((firstFree - memory.byteLength) / PAGE_BYTES));
      memory = new Float64Array(kernel.memory.buffer);
    }
    return this.at;
  }

  /** Copies in an array that never changes, unless it is there already. */
  hold(values: ArrayLike<number>): At {
    if (values === this.held) return this.at;
    this.reserve(values.length);
    this.reals.set(values);
    this.held = values;
    return this.at;
  }
}
