import { expect, test } from 'vitest';
import { contours } from '../../reports/map/contours.js';
import { linkMap, sitesMap } from '../../reports/map/map.js';
import { MAP_PX } from '../../reports/map/view.js';

const findings = { event: null };
const NOON = { timeUtc: '2021-03-20T12:00:00Z', eclipse: 'ephemeris' };
/** NASA's greatest eclipse of 8 April 2024. */
const GREATEST = { lat: 25.29, lon: -104.14, timeUtc: '2024-04-08T18:17:20Z' };

function pointsOf({ svg }, kind: string): number[][] {
  const data = new RegExp(`class="${kind}" d="([^"]*)"`).exec(svg.html)?.[1] ?? '';
  return Array.from(data.matchAll(/(-?[\d.]+),(-?[\d.]+)/g), ([, x, y]) => [Number(x), Number(y)]);
}
const mapAt = ({ lat, lon }, sky) => sitesMap([{ name: 'here', lat, lon, findings }], sky);

test.each([
  ['the date line', { lat: 52, lon: 175 }, { lat: 58, lon: -160 }],
  ['a pole', { lat: -70, lon: 0 }, { lat: -70, lon: 180 }],
  ['half the Earth', { lat: -22, lon: 114 }, { lat: 25, lon: -70 }],
])('a path across %s is one straight line inside the map', (_, from, receiver) => {
  const route = pointsOf(
    linkMap({ transmitter: { name: 'T', ...from }, receiver, findings }, NOON),
    'route',
  );
  const step = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
  const walked = route.slice(1).reduce((total, point, i) => total + step(route[i], point), 0);
  expect(walked).toBeGreaterThan(MAP_PX.height / 2);
  expect(walked / step(route[0], route.at(-1))).toBeCloseTo(1, 2);
  expect(route.filter(([x, y]) => x < 0 || y < 0 || x > MAP_PX.width || y > MAP_PX.height)).toEqual(
    [],
  );
});

test('totality surrounds the place of greatest eclipse, unless the scenario has no real Moon', () => {
  const totality = (eclipse) => pointsOf(mapAt(GREATEST, { ...GREATEST, eclipse }), 'shadow total');
  const xs = totality('ephemeris').map(([x]) => x - MAP_PX.width / 2);
  expect(Math.min(...xs)).toBeLessThan(0);
  expect(Math.max(...xs)).toBeGreaterThan(0);
  expect(totality('none')).toEqual([]);
  expect(totality({ contacts: [] })).toEqual([]);
});

test('at noon in Greenwich on the equinox, night begins east of longitude 90° E', () => {
  expect(pointsOf(mapAt({ lat: 0, lon: 0 }, NOON), 'night')).toEqual([]);
  // The Sun is 7.4 minutes slow in March, which moves the terminator 1.85° east.
  const xs = pointsOf(mapAt({ lat: 0, lon: 91.85 }, NOON), 'night').map(([x]) => x);
  expect(Math.abs(Math.min(...xs) - MAP_PX.width / 2)).toBeLessThan(10);
});

test('a map with no coast in sight is all land or all sea', () => {
  expect(mapAt({ lat: 45, lon: 90 }, NOON).svg.html).not.toContain('class="sea"');
  expect(mapAt({ lat: -45, lon: -130 }, NOON).svg.html).toContain('class="sea"');
});

test('the contour of a cone is one circle', () => {
  const [rings] = contours(([x, y]) => -Math.hypot(x - 300, y - 200), [-100]);
  expect(rings).toHaveLength(1);
  expect(rings[0].length).toBeGreaterThan(50);
  for (const [x, y] of rings[0]) expect(Math.hypot(x - 300, y - 200)).toBeCloseTo(100, 0);
});
