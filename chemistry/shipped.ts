import fiveSpecies from './mechanisms/five-species.yaml?raw';
import threeSpecies from './mechanisms/three-species.yaml?raw';

/** The text of each shipped mechanism file, by name. */
export const SHIPPED_MECHANISMS: ReadonlyMap<string, string> = new Map([
  ['three-species', threeSpecies],
  ['five-species', fiveSpecies],
]);
