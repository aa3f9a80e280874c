import { distance } from 'fastest-levenshtein';

/** A remedy for an unknown name: the nearest known one if any is near, otherwise the choices. */
export function suggest(given: string, known: readonly string[]): string {
  const lower = given.slice(0, 100).toLowerCase();
  const ranked = known
    .map((name) => {
      const other = name.toLowerCase();
      const lacksUnit = other.startsWith(`${lower}_`);
      return { name, edits: lacksUnit ? 1 : distance(lower, other) };
    })
    .sort((a, b) => a.edits - b.edits);
  const nearest = ranked.at(0);
  if (nearest && nearest.edits <= Math.max(Math.min(2, lower.length - 1), lower.length / 3)) {
    return `Did you mean "${nearest.name}"?`;
  }
  return `Use one of: ${known.join(', ')}.`;
}
