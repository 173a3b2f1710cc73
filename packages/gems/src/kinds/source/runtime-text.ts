import { formatValue, type LiteralExpr } from '@gemline/expr';
import { sameName, type ConfigPath } from '../../model';
import type { RuntimeText } from '../../plan';
import type { Lowering } from '../rules';

const PLACEHOLDER = /(\$\$\{|\$\{(?:env:)?[A-Za-z_]\w*\})/;

/** `${name}` is a pipeline parameter, `${env:NAME}` an environment variable, and `$${` stands for `${`. */
function parseRuntimeText(text: string): RuntimeText {
  const pieces: RuntimeText[number][] = [];
  text.split(PLACEHOLDER).forEach((piece, index) => {
    if (index % 2 === 1 && piece !== '$${') {
      const name = piece.slice(2, -1);
      pieces.push(name.startsWith('env:') ? { environment: name.slice('env:'.length) } : { parameter: name });
    } else if (piece !== '') {
      const before = typeof pieces.at(-1) === 'string' ? (pieces.pop() as string) : '';
      pieces.push(before + (index % 2 === 1 ? '${' : piece));
    }
  });
  return pieces;
}

/** Spells a file's name so that nothing in it is taken for a parameter. */
export function escapeRuntimeText(text: string): string {
  return text.replaceAll('${', () => '$${');
}

type Parameters = ReadonlyMap<string, LiteralExpr>;

function findParameter(parameters: Parameters, name: string): [string, LiteralExpr] | undefined {
  return [...parameters].find(([declared]) => sameName(declared, name));
}

/** The text with each parameter at its default. Undefined when a part of it is only known to the job. */
export function textWithDefaults(text: string, parameters: Parameters, timeZone: string): string | undefined {
  const pieces = parseRuntimeText(text).map((piece) => {
    if (typeof piece === 'string') return piece;
    const literal = 'parameter' in piece ? findParameter(parameters, piece.parameter)?.[1] : undefined;
    return literal && (formatValue(literal.value, literal.type, timeZone) ?? '');
  });
  return pieces.includes(undefined) ? undefined : pieces.join('');
}

/** Reports parameters that the pipeline lacks. */
export function resolveRuntimeText(lowering: Lowering, text: string, path: ConfigPath): RuntimeText {
  return parseRuntimeText(text).map((piece) => {
    if (typeof piece === 'string' || 'environment' in piece) return piece;
    const [declared] = findParameter(lowering.parameters, piece.parameter) ?? [];
    if (declared !== undefined) return { parameter: declared };
    const message = `There is no parameter ${piece.parameter}. Add it to the pipeline, or write \${env:${piece.parameter}} for an environment variable.`;
    lowering.fail('unknown-parameter', message, path);
    return piece;
  });
}
