import { resolveExpression, type Resolution, type Schema } from '@gemline/expr';

/** An expression as a Reformat over these columns would take it. */
export function resolveOver(schema: Schema, text: string, timeZone = 'UTC'): Resolution {
  const placement = { kind: 'projection' } as const;
  return resolveExpression(text, { schema, placement, timeZone, sparkVersion: '4', parameters: new Map() });
}
