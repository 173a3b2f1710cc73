import { quoteName, typeSql, type Schema } from '@gemline/expr';
import type { Code } from '../syntax/code';
import type { Dialect } from '../syntax/dialect';

/** A column's name as `col` and `select` read it: they split at dots and expand a star, and take the rest as it is. */
export function columnPath(name: string): string {
  return /[.`]|^\*$/.test(name) ? `\`${name.replaceAll('`', '``')}\`` : name;
}

/** Ruff joins literals again if they fit on an indented line. */
const LONGEST_LINE = 82;

/** A comma-separated text as one literal, or as one for each item when it is long. */
export function listText(items: readonly string[], dialect: Dialect, prefix = ''): Code {
  const whole = prefix + items.join(', ');
  if (whole.length <= LONGEST_LINE || items.length === 1) return dialect.string(whole);
  const lines = items.map((item, index) => (index === 0 ? prefix : '') + item + (index < items.length - 1 ? ', ' : ''));
  return { kind: 'joinedText', items: lines.map((text) => dialect.string(text)) };
}

export function schemaCode(schema: Schema, dialect: Dialect): Code {
  return listText(
    schema.map(({ name, type }) => `${quoteName(name)} ${typeSql(type)}`),
    dialect,
  );
}
