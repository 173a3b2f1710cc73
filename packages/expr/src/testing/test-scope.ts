import { inputRelations, type Scope } from '../resolve/scope';
import { parseType } from '../syntax/parse-type';
import { INT, type StructType } from '../types/data-type';
import { semanticsIn } from '../types/semantics';

export const { fields: TEST_SCHEMA } = parseType(
  `struct<id: int, amount: decimal(10,2), ratio: double, city: string, day: date, at: timestamp, paid: boolean,
  tags: array<string>, buyer: struct<name: string>, prices: map<string, int>, \`unit price\`: double, \`end\`: date>`,
) as StructType;

/** The scope that this package's tests resolve against. */
export function testScope(changes: Partial<Scope> = {}): Scope {
  return {
    relations: inputRelations(TEST_SCHEMA),
    placement: { kind: 'projection' },
    semantics: semanticsIn('America/Los_Angeles'),
    parameters: new Map([['least', { kind: 'literal', type: INT, value: 5 }]]),
    ...changes,
  };
}
