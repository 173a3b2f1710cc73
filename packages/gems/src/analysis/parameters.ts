import { AnalysisError, parseType, semanticsIn, type LiteralExpr } from '@gemline/expr/internal';
import type { Diagnostic } from '../diagnostics/diagnostic';
import { cellCast, tryCell } from '../kinds/rules';
import { findSecretsInDefault, PARAMETER_SECRET_ADVICE } from '../kinds/source/secrets';
import { sameName, type Parameter } from '../model';

/** The types that a job's command line can carry. */
export const PARAMETER_TYPES = [
  'string',
  'int',
  'bigint',
  'double',
  'decimal',
  'boolean',
  'date',
  'timestamp',
] as const;

type Outcome = LiteralExpr | { readonly field: keyof Parameter; readonly failure: string };

function resolveParameter(parameter: Parameter, earlier: readonly Parameter[], timeZone: string): Outcome {
  const { name } = parameter;
  if (!/^[A-Za-z][A-Za-z0-9_]*$/.test(name)) {
    return { field: 'name', failure: 'A name starts with a letter, and holds only letters, digits and underscores.' };
  }
  if (earlier.some((other) => sameName(other.name, name)))
    return { field: 'name', failure: 'Another parameter has this name.' };
  try {
    const type = parseType(parameter.type);
    if (!PARAMETER_TYPES.some((kind) => kind === type.kind)) {
      return { field: 'type', failure: `The type must be one of ${PARAMETER_TYPES.join(', ')}.` };
    }
    const cell = tryCell(cellCast(type, semanticsIn(timeZone)), parameter.default);
    return 'value' in cell ? { kind: 'literal', type, value: cell.value } : { field: 'default', failure: cell.failure };
  } catch (error) {
    if (error instanceof AnalysisError) return { field: 'type', failure: error.message };
    throw error;
  }
}

export function resolveParameters(
  parameters: readonly Parameter[],
  timeZone: string,
  report: (diagnostic: Diagnostic) => void,
): Map<string, LiteralExpr> {
  const resolved = new Map<string, LiteralExpr>();
  parameters.forEach((parameter, index) => {
    const outcome = resolveParameter(parameter, parameters.slice(0, index), timeZone);
    if ('failure' in outcome) {
      const message = `Parameter ${parameter.name || index + 1}: ${outcome.failure}`;
      report({ severity: 'error', code: 'invalid-parameter', message, path: ['parameters', index, outcome.field] });
    } else resolved.set(parameter.name, outcome);
    if (findSecretsInDefault(parameter).length > 0) {
      const message = `Parameter ${parameter.name || index + 1}: ${PARAMETER_SECRET_ADVICE}`;
      report({ severity: 'error', code: 'secret-in-config', message, path: ['parameters', index, 'default'] });
    }
  });
  return resolved;
}
