// Turns the faults that zod finds into a cause and a remedy.
import * as z from 'zod';
import { quote } from './errors.js';
import { suggest } from './suggest.js';

export type KeyPath = readonly PropertyKey[];

interface Fault {
  readonly path: KeyPath;
  readonly problem: string;
  readonly remedy: string;
}

type Issue = z.core.$ZodIssue;

const KINDS: Partial<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'a set of keys',
  record: 'a set of keys',
};

function describeValue(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (value === null || value === undefined) return 'nothing';
  return Array.isArray(value) ? 'a list' : 'a set of keys';
}

/** What a value should have been, if the issue is that it is of another kind altogether. */
function expectedKind(issue: Issue): string | undefined {
  if (issue.path.length > 0) return undefined;
  if (issue.code === 'invalid_type') return KINDS[issue.expected] ?? issue.expected;
  if (issue.code === 'invalid_value') return issue.values.map(String).join(' or ');
  return undefined;
}

/** Slips of the pen that turn a number into text, each with its remedy. */
const NUMBER_SLIPS: readonly (readonly [RegExp, string])[] = [
  [/^[-+]?\d+,\d+/, 'Write numbers with a decimal point.'],
  [/^[−–]\d/, 'Write the minus sign as a plain hyphen.'],
  [/^[-+]?[\d.]+(e[-+]?\d+)?$/i, 'Write the number without quotes.'],
  [/^[-+]?[\d.]+\s*°?\s*[NSEW]$/, 'Write the number alone, negative for south or west.'],
  [/^[-+]?[\d.]+\s*[a-z°]+$/i, "Write the number alone, in the unit of the key's name."],
];

/** YAML takes `lat:50` for one word. */
const CRAMPED_COLON = /^[a-z]\w*:\S/i;
const SPACE_REMEDY = 'Put a space after each key and its colon.';

function remedyFor(input: unknown, expected: string): string {
  if (typeof input === 'string') {
    if (CRAMPED_COLON.test(input)) return SPACE_REMEDY;
    const slip = NUMBER_SLIPS.find(([pattern]) => pattern.test(input.slice(0, 100)));
    if (slip && expected.includes('number')) return slip[1];
  }
  return expected === KINDS.array
    ? 'Begin each entry with "- ", or put the entries in [ ].'
    : `Write ${expected} here.`;
}

function wrongKind(path: KeyPath, input: unknown, expected: string): Fault {
  if (input === undefined) {
    return { path, problem: 'this key is missing', remedy: `Add it, with ${expected}.` };
  }
  if (input === null && typeof path.at(-1) === 'string') {
    return { path, problem: 'this key has no value', remedy: `Give it ${expected}, or remove it.` };
  }
  return {
    path,
    problem: `expected ${expected}, found ${describeValue(input)}`,
    remedy: remedyFor(input, expected),
  };
}

function unionFault(path: KeyPath, input: unknown, branches: readonly Issue[][]): Fault {
  const unknownKeys = (issues: Issue[]): number =>
    issues.flatMap((issue) => (issue.code === 'unrecognized_keys' ? issue.keys : [])).length;
  const closest = branches
    .filter((issues) => expectedKind(issues[0]) === undefined)
    .sort((a, b) => unknownKeys(a) - unknownKeys(b) || a.length - b.length)
    .at(0);
  if (closest) return firstFault(closest, path);
  const names = branches.flatMap(([issue]) => (issue.code === 'invalid_value' ? issue.values : []));
  const kinds = new Set(branches.map(([issue]) => expectedKind(issue)));
  const fault = wrongKind(path, input, [...kinds].join(' or '));
  if (typeof input !== 'string' || names.length === 0) return fault;
  return { ...fault, remedy: suggest(input, names.map(String)) };
}

function boundFault(
  path: KeyPath,
  issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall,
): Fault {
  const [words, bound] =
    issue.code === 'too_big'
      ? [issue.inclusive ? 'at most' : 'less than', issue.maximum]
      : [issue.inclusive ? 'at least' : 'more than', issue.minimum];
  const { input } = issue;
  if (Array.isArray(input) || typeof input === 'string') {
    const unit = Array.isArray(input) ? 'entries' : 'characters';
    return { path, problem: `this has ${input.length} ${unit}`, remedy: `Give ${words} ${bound}.` };
  }
  const problem = `${describeValue(input)} is out of range`;
  return { path, problem, remedy: `Use a value that is ${words} ${bound}.` };
}

/** The most telling issue: a misspelt key explains the missing key that comes with it. */
function firstFault(issues: readonly Issue[], parent: KeyPath): Fault {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...parent, ...issue.path];
  switch (issue.code) {
    case 'unrecognized_keys':
      return { path: [...path, issue.keys[0]], problem: 'unknown key', remedy: issue.message };
    case 'invalid_type':
      return wrongKind(path, issue.input, KINDS[issue.expected] ?? issue.expected);
    case 'invalid_value':
      return {
        path,
        problem: `${describeValue(issue.input)} is not a known choice`,
        remedy: suggest(String(issue.input), issue.values.map(String)),
      };
    case 'invalid_union':
      return unionFault(path, issue.input, issue.errors);
    case 'too_big':
    case 'too_small':
      return boundFault(path, issue);
    default: {
      const remedy: unknown = issue.code === 'custom' ? issue.params?.remedy : undefined;
      const problem = issue.message;
      return { path, problem, remedy: typeof remedy === 'string' ? remedy : 'Correct it.' };
    }
  }
}

/** Reports a fault from inside a zod refinement or transform. */
export function addFault(
  context: z.core.$RefinementCtx,
  problem: string,
  remedy: string,
  path: KeyPath = [],
): void {
  context.addIssue({ code: 'custom', message: problem, params: { remedy }, path: [...path] });
}

function hasKey(schema: unknown, key: string): boolean {
  if (schema instanceof z.ZodObject) return Object.hasOwn(schema.shape, key);
  const wraps =
    schema instanceof z.ZodPrefault ||
    schema instanceof z.ZodDefault ||
    schema instanceof z.ZodOptional;
  return wraps && hasKey(schema.unwrap(), key);
}

function unknownKeyRemedy(key: string, shape: Readonly<Record<string, unknown>>): string {
  if (CRAMPED_COLON.test(key)) return SPACE_REMEDY;
  const known = Object.keys(shape);
  const owners = known.filter((name) => hasKey(shape[name], key));
  return owners.length > 0 ? `Indent it under ${owners.join(' or ')}.` : suggest(key, known);
}

/** The value with the schema's defaults filled in, or its first fault. */
export function checkAgainst<T>(
  schema: z.ZodType<T>,
  value: unknown,
): { value: T } | { fault: Fault } {
  const result = schema.safeParse(value, {
    reportInput: true,
    error: (issue) =>
      issue.code === 'unrecognized_keys' && issue.inst instanceof z.ZodObject
        ? unknownKeyRemedy(issue.keys[0], issue.inst.shape)
        : undefined,
  });
  return result.success ? { value: result.data } : { fault: firstFault(result.error.issues, []) };
}
