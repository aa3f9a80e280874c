// Writes geophysics/msis-climatology.json from a table of NRLMSISE-00 output:
// node tools/compact-msis.js ../shared/reference/msis.json
import { readFileSync, writeFileSync } from 'node:fs';

const { heightsKm, profiles } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const distinct = (key) => [...new Set(profiles.map((profile) => profile[key]))];
const [daysOfYear, latitudesDeg] = [distinct('dayOfYear'), distinct('latitudeDeg')];

/** The mean of noon and midnight, as whole numbers, where the model gives a value. */
function table(key, scale) {
  return daysOfYear.map((day) =>
    latitudesDeg.map((latitude) => {
      const [a, b] = profiles.filter((p) => p.dayOfYear === day && p.latitudeDeg === latitude);
      return a[key].flatMap((x, i) =>
        x === null ? [] : Math.round((scale * (x + b[key][i])) / 2),
      );
    }),
  );
}

const climatology = {
  credit: 'NRLMSISE-00 (Picone, Hedin, Drob and Aikin 2002) at F10.7 130 and Ap 4',
  layout: '[month][latitude][height], ending at the top height; 10 T in K, 1000 log10 of cm^-3',
  daysOfYear,
  latitudesDeg,
  heightsKm,
  T: table('T', 10),
  N2: table('N2', 1000),
  O2: table('O2', 1000),
  O: table('O', 1000),
};
const text = JSON.stringify(climatology).replaceAll(']],[[', ']],\n[[');
writeFileSync('geophysics/msis-climatology.json', `${text}\n`);
