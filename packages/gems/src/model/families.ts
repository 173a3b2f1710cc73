import { isDatetime, isNumeric, type DataType } from '@gemline/expr';

/** The kinds of column that a spreadsheet's user tells apart. */
export const FAMILIES = ['text', 'number', 'date', 'timestamp', 'boolean', 'other'] as const;
export type Family = (typeof FAMILIES)[number];

export function familyOf(type: DataType): Family {
  if (type.kind === 'string') return 'text';
  if (type.kind === 'date' || type.kind === 'boolean') return type.kind;
  if (isDatetime(type)) return 'timestamp';
  return isNumeric(type) ? 'number' : 'other';
}
