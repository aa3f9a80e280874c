// Says in words what a JSON Schema accepts.
import type { z } from 'zod';

export type Schema = z.core.JSONSchema.JSONSchema;

/** The alternatives of a union, or else the schema itself. */
export function branchesOf(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(branchesOf) ?? [schema];
}

/** The schema of a list's entries or a record's values, unless anything goes. */
export function inner(part: Schema['items']): Schema | undefined {
  return typeof part === 'object' && !Array.isArray(part) && Object.keys(part).length > 0
    ? part
    : undefined;
}

function numeral(value: number): string {
  const isExtreme = value !== 0 && (Math.abs(value) >= 1e6 || Math.abs(value) < 1e-3);
  return isExtreme ? value.toExponential().replace('+', '') : String(value);
}

/** A value as it is written in YAML. */
export function written(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(written).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const pairs = Object.entries(value).map(([key, each]) => `${key}: ${written(each)}`);
    return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
  }
  return typeof value === 'number' ? numeral(value) : String(value);
}

function rangeOf({ minimum, exclusiveMinimum, maximum }: Schema): string {
  // Zod bounds every whole number by the largest safe one.
  const [least, above, most] = [minimum, exclusiveMinimum, maximum].map((bound) =>
    typeof bound === 'number' && Math.abs(bound) !== Number.MAX_SAFE_INTEGER
      ? numeral(bound)
      : undefined,
  );
  if (least) return most ? ` from ${least} to ${most}` : ` from ${least} up`;
  return (above ? ` above ${above}` : '') + (most ? ` up to ${most}` : '');
}

function listForm({ items, minItems: least, maxItems: most }: Schema): string {
  const entry = Array.isArray(items) ? inner(items[0]) : inner(items);
  const count =
    most === undefined
      ? ''
      : ` of ${least === most ? most : `${least ? least : 'up'} to ${numeral(most)}`}`;
  return `list${count}${entry ? ` (${formsOf(entry).join(' or ')})` : ''}`;
}

/** So many keys are named in a form; more are left to their own rows. */
const MOST_KEYS_NAMED = 5;

function objectForm({ properties }: Schema): string {
  const keys = Object.keys(properties ?? {});
  return keys.length > 0 && keys.length <= MOST_KEYS_NAMED ? `\`{ ${keys.join(', ')} }\`` : 'keys';
}

function formOf(schema: Schema): string[] {
  if (schema.title) return [schema.title];
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.map((choice) => `\`${written(choice)}\``);
  switch (schema.type) {
    case 'number':
      return [`number${rangeOf(schema)}`];
    case 'integer':
      return [`whole number${rangeOf(schema)}`];
    case 'string':
      return [schema.maxLength ? `text of up to ${schema.maxLength} characters` : 'text'];
    case 'boolean':
      return ['`true`', '`false`'];
    case 'array':
      return [listForm(schema)];
    case 'object':
      return [objectForm(schema)];
    default:
      throw new Error(`There are no words for the schema ${JSON.stringify(schema)}.`);
  }
}

/** Each form that a value may take, with its range. */
export function formsOf(schema: Schema): string[] {
  return branchesOf(schema).flatMap(formOf);
}
