import { expect } from 'vitest';

export const SEEDED = { seed: 1966 };

export function expectWithin(actual: number, expected: number, tolerance: number) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export function expectRelative(actual: number, expected: number, tolerance: number, floor = 0) {
  expectWithin(actual, expected, tolerance * (Math.abs(expected) + floor));
}

export const utc = (text: string) => Date.parse(text) / 1000;

/** For complex numbers. */
export function expectNear(actual, expected, tolerance: number) {
  expectWithin(actual.minus(expected).abs(), 0, tolerance);
}
