// The kernel: AssemblyScript, compiled to WebAssembly with SIMD. Its functions work in place on
// memory that ../kernel.ts lays out, and allocate nothing.
export { carryMinors, carryThroughAir, writeCarriers } from './air';
export { walkUp } from './field-walk';
export { integrateDown, makeHistoryAdjoint } from './full-wave';
export { sumHops } from './hops';
export { writeAdjointLevels, writeLevel, writeVerticalIndices } from './level';
export { modeDeterminant, overlap, writeProfileInAir, writeProfileInPlasma } from './modes';

/** Where the kernel's own data end. */
export function firstFreeByte(): usize {
  return __heap_base;
}
