import fiveSpecies from './mechanisms/five-species.yaml?raw';
import fiveSpeciesDust from './mechanisms/five-species-dust.yaml?raw';
import fourSpecies from './mechanisms/four-species.yaml?raw';
import sixIon from './mechanisms/six-ion.yaml?raw';
import thirtyIon from './mechanisms/thirty-ion.yaml?raw';
import threeSpecies from './mechanisms/three-species.yaml?raw';

/** The text of each shipped mechanism file, by name. */
export const SHIPPED_MECHANISMS: ReadonlyMap<string, string> = new Map([
  ['three-species', threeSpecies],
  ['four-species', fourSpecies],
  ['five-species', fiveSpecies],
  ['five-species-dust', fiveSpeciesDust],
  ['six-ion', sixIon],
  ['thirty-ion', thirtyIon],
]);
