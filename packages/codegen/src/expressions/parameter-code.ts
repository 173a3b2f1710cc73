import { typeSql, type ParameterExpr } from '@gemline/expr';
import type { RuntimeText } from '@gemline/gems';
import type { JobContext } from '../context/job-context';
import { PARAMETERS } from '../names/namer';
import { atom, call, method, type Atom, type Code } from '../syntax';

export function parameterValue(name: string, job: JobContext): Atom {
  return atom(`${PARAMETERS}.${job.parameterField(name)}`);
}

/** Casts where `lit` would take the type from the value, or where the job holds the value as text. */
export function parameterColumn({ name, type }: ParameterExpr, job: JobContext): Code {
  const { dialect } = job;
  const literal = call(dialect.sparkFunction('lit'), parameterValue(name, job));
  const needsCast = ['bigint', 'decimal', 'timestamp'].includes(type.kind);
  return needsCast ? method(literal, 'cast', dialect.string(typeSql(type))) : literal;
}

/** A path or an option's value. */
export function runtimeTextCode(text: RuntimeText, job: JobContext): Code {
  const { dialect, analysis } = job;
  if (text.every((part) => typeof part === 'string')) return dialect.string(text.join(''));
  const typeOf = (name: string): string | undefined => analysis.parameters.get(name)?.type.kind;
  const parts = text.map((part): string | Code => {
    if (typeof part === 'string') return part;
    if ('environment' in part) return dialect.environmentVariable(part.environment);
    const value = parameterValue(part.parameter, job);
    const isCapitalized = dialect.language === 'python' && typeOf(part.parameter) === 'boolean';
    return isCapitalized ? method(call(atom('str'), value), 'lower') : value;
  });
  const [first] = text;
  const isText = typeof first !== 'string' && ('environment' in first || typeOf(first.parameter) === 'string');
  return text.length === 1 && isText ? (parts[0] as Code) : dialect.interpolation(parts);
}
