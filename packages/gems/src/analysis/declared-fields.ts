import { z } from 'zod';
import { kindOf } from '../kinds/registry';
import { FIELD_ROLES, valueAt, type ConfigPath, type FieldRole, type Gem } from '../model';

/** A field of a config that names a column or holds SQL. */
interface DeclaredField {
  readonly path: ConfigPath;
  readonly role: FieldRole;
  readonly text: string;
}

function fieldsIn(schema: z.core.$ZodType, value: unknown, path: ConfigPath): DeclaredField[] {
  const role = FIELD_ROLES.get(schema)?.role;
  if (role) return typeof value === 'string' ? [{ path, role, text: value }] : [];
  if (schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault || schema instanceof z.ZodOptional)
    return fieldsIn(schema.unwrap(), value, path);
  if (typeof value !== 'object' || value === null) return [];
  if (schema instanceof z.ZodUnion) {
    const option = schema.options.find((candidate) => z.safeParse(candidate, value).success);
    return option ? fieldsIn(option, value, path) : [];
  }
  if (schema instanceof z.ZodArray && Array.isArray(value))
    return value.flatMap((item, index) => fieldsIn(schema.element, item, [...path, index]));
  if (!(schema instanceof z.ZodObject)) return [];
  return Object.entries(schema.shape).flatMap(([key, field]) => fieldsIn(field, valueAt(value, [key]), [...path, key]));
}

/** Read from the kind's config schema, so they are known even for a gem that is broken or not connected. */
export function declaredFields(gem: Gem): DeclaredField[] {
  return fieldsIn(kindOf(gem).config, gem.config, []);
}

/** The functions and operators that take a regular expression. */
const TAKES_REGEX = /\b(?:rlike|regexp)\b|\b(?:regexp_\w+|split|str_to_map)\s*\(/i;

/** Whether a regular expression can be why the gem's preview does not end. */
export function usesRegex(gem: Gem): boolean {
  return declaredFields(gem).some(({ role, text }) => role === 'expression' && TAKES_REGEX.test(text));
}
