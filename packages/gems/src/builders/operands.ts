import { quoteString, tryParseExpression } from '@gemline/expr';
import type { Family } from '../model/families';
import { EMPTY_PART } from './template';

/** One part of a rule or a step, as its control shows it. */
export type Operand =
  /** `text` is as a person types it, and empty while nothing is chosen. */
  | { readonly kind: 'value'; readonly family?: Family; readonly text: string }
  | { readonly kind: 'column' | 'parameter'; readonly sql: string }
  /** Days from today. */
  | { readonly kind: 'relative'; readonly days: number }
  | { readonly kind: 'sql'; readonly sql: string };

const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d$/;
const TIMESTAMP = /^\d{4}-\d\d-\d\d[ T]\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/;

export function readOperand(sql: string): Operand {
  const ast = tryParseExpression(sql);
  if (sql === EMPTY_PART) return { kind: 'value', text: '' };
  if (NUMBER.test(sql)) return { kind: 'value', family: 'number', text: sql };
  if (/^(?:true|false)$/i.test(sql)) return { kind: 'value', family: 'boolean', text: sql.toLowerCase() };
  // A field of one line would drop a line break.
  if (ast?.kind === 'literal' && ast.literal.type.kind === 'string' && !/[\r\n]/.test(String(ast.literal.value)))
    return { kind: 'value', family: 'text', text: String(ast.literal.value) };
  if (ast?.kind === 'datetime' && ast.keyword === 'date' && DATE.test(ast.text))
    return { kind: 'value', family: 'date', text: ast.text };
  if (ast?.kind === 'datetime' && ast.keyword === 'timestamp' && TIMESTAMP.test(ast.text))
    return { kind: 'value', family: 'timestamp', text: ast.text };
  const [today, sign, days = '0'] = /^current_date\(\)(?: ([-+]) (\d{1,5}))?$/.exec(sql) ?? [];
  if (today) return { kind: 'relative', days: sign === '-' ? -Number(days) : Number(days) };
  if (ast?.kind === 'parameter') return { kind: 'parameter', sql };
  const isColumn = ast?.kind === 'name' || (ast?.kind === 'member' && ast.operand.kind === 'name');
  return { kind: isColumn ? 'column' : 'sql', sql };
}

export function relativeDateSql(days: number): string {
  return days === 0 ? 'current_date()' : `current_date() ${days < 0 ? '-' : '+'} ${Math.abs(days)}`;
}

/** The SQL for a value as it was typed, or undefined if it is not one of that family. With no family, its looks decide. */
export function valueSql(text: string, family: Family | undefined): string | undefined {
  const typed = text.trim();
  switch (family) {
    case 'text':
    case 'other':
      return quoteString(text);
    case 'number':
      return NUMBER.test(typed) ? typed : /^(?:NaN|-?Infinity)$/.test(typed) ? `double('${typed}')` : undefined;
    case 'boolean':
      return /^(?:true|false)$/i.test(typed) ? typed.toLowerCase() : undefined;
    case 'date':
      return DATE.test(typed) ? `DATE '${typed}'` : undefined;
    case 'timestamp':
      return TIMESTAMP.test(typed)
        ? `TIMESTAMP '${typed.replace('T', ' ').replace(/ \d\d:\d\d$/, '$&:00')}'`
        : undefined;
    case undefined:
      // A leading zero belongs to a code, such as 007.
      return (
        (/^-?0\d/.test(typed) ? undefined : valueSql(text, 'number')) ?? valueSql(text, 'date') ?? quoteString(text)
      );
  }
}
