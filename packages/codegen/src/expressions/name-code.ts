import { quoteName, typeSql, type Schema } from '@gemline/expr';
import { listPieces, longText, type Code, type Dialect } from '../syntax';

/** A column's name as `col` and `select` read it: they split at dots and expand a star, and take the rest as it is. */
export function columnPath(name: string): string {
  return /[.`]|^\*$/.test(name) ? `\`${name.replaceAll('`', '``')}\`` : name;
}

export function schemaCode(schema: Schema, dialect: Dialect): Code {
  return longText(listPieces(schema.map(({ name, type }) => `${quoteName(name)} ${typeSql(type)}`)), dialect);
}
