// Turns a schema's complaints into problems that point into the file.
import * as z from 'zod';
import { toDotPath } from 'zod/v4/core';
import { InputError, suggest, type Problem } from './problem.js';
import type { YamlDocument } from './yaml-document.js';
import { offsetOf, type Path } from './yaml-position.js';

const SHAPES: Record<string, [name: string, hint: string]> = {
  string: ['text', 'quote text that holds ": " or starts with a bracket or a brace'],
  array: ['a list', 'write it as [a, b]'],
  object: ['a mapping', 'write one "name: value" on each line'],
  record: ['a mapping', 'write one "name: value" on each line'],
};

/** @throws InputError with every problem in the file. */
export function validate<Schema extends z.ZodType>(yaml: YamlDocument, schema: Schema): z.output<Schema> {
  const parsed = schema.safeParse(yaml.value, { reportInput: true, jitless: true });
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.flatMap((issue) => problemsOf(yaml, schema, issue)));
}

function problemsOf(yaml: YamlDocument, schema: z.ZodType, issue: z.core.$ZodIssue): Problem[] {
  const { path, input } = issue;
  const name = path.length > 0 ? `"${toDotPath(path)}"` : 'the file';
  const field = String(path.findLast((step) => typeof step === 'string'));
  const at = (cause: string, hint: string, part?: 'key') => [
    yaml.problemAt(offsetOf(yaml, path, part), cause, hint),
  ];
  const described = () => schemaAt(schema, path)?.description;

  if (input === undefined && (issue.code === 'invalid_type' || issue.code === 'invalid_value')) {
    const values = issue.code === 'invalid_value' ? `one of ${issue.values.join(', ')}` : described();
    return at(`${name} is missing`, `add "${field}:"${values ? ` (${values})` : ''}`);
  }
  switch (issue.code) {
    case 'unrecognized_keys': {
      const fields = Object.keys(schemaAt(schema, path)?.properties ?? {});
      return issue.keys.map((key) =>
        yaml.problemAt(
          offsetOf(yaml, [...path, key], 'key'),
          `unknown field "${key}"`,
          suggest(key, fields, 'fields'),
        ),
      );
    }
    case 'invalid_value': {
      const typed = typeof input === 'string' ? input : JSON.stringify(input);
      return at(`unknown ${field} "${typed}"`, suggest(typed, issue.values.map(String), 'valid values'));
    }
    case 'invalid_type': {
      const [shape, hint] = SHAPES[issue.expected] ?? [issue.expected, 'see the schema in schemas/'];
      return at(`${name} must be ${shape}`, hint);
    }
    case 'invalid_key':
      return at(`the name "${field}" ${issue.issues[0]?.message}`, 'rename it', 'key');
    case 'too_small':
      return at(`${name} is empty`, 'fill it in, or leave the field out if it is optional');
    case 'custom':
      if (issue.params) {
        const { kind, valid } = issue.params as { kind: string; valid: string[] };
        return at(`unknown ${kind} "${String(input)}"`, suggest(String(input), valid, `${kind}s`));
      }
      return at(`${name} ${issue.message}`, described() ?? 'see the schema in schemas/', 'key');
    default:
      return at(`${name} ${issue.message}`, described() ?? 'see the schema in schemas/');
  }
}

function schemaAt(schema: z.ZodType, path: Path): z.core.JSONSchema.JSONSchema | undefined {
  let current: z.core.JSONSchema.JSONSchema | undefined = jsonSchemaOf(schema);
  for (const step of path) {
    const next: unknown =
      current?.properties?.[String(step)] ?? current?.items ?? current?.additionalProperties;
    current = typeof next === 'object' ? (next as z.core.JSONSchema.JSONSchema) : undefined;
  }
  return current;
}

/** The JSON Schema of what a file may hold, in the draft that editors understand. */
export function jsonSchemaOf(schema: z.ZodType): z.core.JSONSchema.JSONSchema {
  return z.toJSONSchema(schema, { io: 'input', target: 'draft-7' });
}
