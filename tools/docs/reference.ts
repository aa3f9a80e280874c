// The scenario reference: every key of a schema, with its forms, default and meaning.
import * as z from 'zod';
import { branchesOf, formsOf, inner, written, type Schema } from './forms.js';

export const REFERENCE_PAGE = 'docs/scenario-reference.md';

const PREFACE = `# Scenario reference

<!-- Written by \`npm run docs:reference\` from scenarios/schema/. Edit the descriptions there. -->

Every key of a [scenario](scenarios.md). \`[]\` stands for each entry of a list, and \`NAME\` for a key of
your choice. Where no default is shown, the key may be left out.
`;

/** A key, with its schema in each form that holds it. */
interface Key {
  readonly path: string;
  readonly schemas: Schema[];
  need: 'required' | 'required in its form' | undefined;
}

interface Row {
  readonly path: string;
  readonly forms: string;
  readonly usual: string;
  readonly meaning: string;
}

function namedKeys(schema: Schema, path: string): Key[] {
  const branches = branchesOf(schema);
  const need = branches.length > 1 ? 'required in its form' : 'required';
  return branches.flatMap((branch): Key[] => {
    const [entry, value] = [inner(branch.items), inner(branch.additionalProperties)];
    if (entry) return namedKeys(entry, `${path}[]`);
    if (value) return [{ path: `${path}.NAME`, schemas: [value], need: undefined }];
    return Object.entries(branch.properties ?? {}).map(([name, property]) => ({
      path: path ? `${path}.${name}` : name,
      schemas: [property as Schema],
      need: branch.required?.includes(name) ? need : undefined,
    }));
  });
}

/** The keys directly under another, each once. */
function keysUnder({ path, schemas }: Omit<Key, 'need'>): Key[] {
  const keys = new Map<string, Key>();
  for (const key of schemas.flatMap((schema) => namedKeys(schema, path))) {
    const known = keys.get(key.path);
    if (known) {
      known.schemas.push(...key.schemas);
      known.need &&= key.need;
    } else keys.set(key.path, key);
  }
  return [...keys.values()];
}

/** A rate law's table is chemistry's to describe, and a sweep's factors repeat its other forms. */
const DESCRIBED_ELSEWHERE = /(^|\.)coefficients\.NAME$|^sweep\.vary\.NAME\.times$/;

/** A description names a page as docs/PAGE.md#ANCHOR, which also reads well in an editor. */
function withLinks(description: string): string {
  return description.replace(
    /docs\/(([\w-]+)\.md(?:#([\w-]+))?)/g,
    (_, target: string, page: string, anchor?: string) =>
      `[${(anchor ?? page).replace(/(?<!\bx)-/g, ' ')}](${target})`,
  );
}

function rowOf({ path, schemas, need }: Key): Row {
  const descriptions = schemas.map(({ description }) => {
    if (!description) throw new Error(`The key ${path} has no description.`);
    return description;
  });
  const usual: unknown = schemas[0].default;
  const optional = usual === undefined ? '' : `\`${written(usual)}\``;
  return {
    path,
    forms: [...new Set(schemas.flatMap(formsOf))].join('; '),
    usual: need ?? optional,
    meaning: withLinks([...new Set(descriptions)].join(' ')),
  };
}

function sectionLink(path: string): string {
  return `[\`${path}\`](#${path.split(/[.[]/)[0]})`;
}

/** A key's row and all the rows under it. Keys that `seen` holds already are referred to. */
function rowsOf(key: Key, seen: Map<string, string>): Row[] {
  const row = rowOf(key);
  const under = DESCRIBED_ELSEWHERE.test(key.path) ? [] : keysUnder(key);
  const shape = JSON.stringify(
    under.map(({ path, schemas }) => [path.slice(key.path.length), schemas]),
  );
  const earlier = under.length > 1 ? seen.get(shape) : undefined;
  if (earlier) return [{ ...row, forms: `as ${sectionLink(earlier)}` }];
  seen.set(shape, key.path);
  return [row, ...under.flatMap((each) => rowsOf(each, seen))];
}

function table(rows: readonly Row[], label: (row: Row) => string): string {
  const lines = rows.map(
    (row) => `| ${label(row)} | ${row.forms} | ${row.usual} | ${row.meaning} |`,
  );
  return `| Key | Forms and range | Default | Meaning |\n| --- | --- | --- | --- |\n${lines.join('\n')}\n`;
}

/** The page's text. It throws if a key has no description. */
export function referenceOf(schema: z.ZodType): string {
  const json = z.toJSONSchema(schema, {
    io: 'input',
    target: 'draft-7',
    // Zod leaves out the default of anything that holds a transform.
    override({ zodSchema, jsonSchema }) {
      if (zodSchema instanceof z.ZodDefault) jsonSchema.default = zodSchema.def.defaultValue;
    },
  });
  const seen = new Map<string, string>();
  const groups = keysUnder({ path: '', schemas: [json] }).map((key) => rowsOf(key, seen));
  const blocks = groups.filter((rows) => rows.length > 1);
  const top = table(
    groups.map(([row]) => row),
    (row) => (blocks.some(([first]) => first === row) ? sectionLink(row.path) : `\`${row.path}\``),
  );
  const sections = blocks.map(([{ path }, ...rows]) => {
    const label = (row: Row): string => `\`${row.path.slice(row.path.indexOf('.') + 1)}\``;
    const each = rows[0].path.startsWith(`${path}[]`) ? 'Each entry has these keys.\n\n' : '';
    return `## ${path}\n\n${each}${table(rows, label)}`;
  });
  return [PREFACE, `## Top level\n\n${top}`, ...sections].join('\n');
}
