import { formatValue, type LiteralExpr } from '@gemline/expr';
import type { JobContext } from '../context/job-context';
import { SQL_TEXT_CALL } from '../expressions/sql-code';
import {
  atom,
  atomsIn,
  call,
  evaluate,
  keyword,
  member,
  method,
  type Code,
  type Import,
  type Language,
  type Source,
} from '../syntax';
import { render } from '../templates/render';
import type { GemFunction } from './gem-function';

interface HostType {
  readonly type: string;
  /** Python: a function of the argument's text. Scala: an expression of `value`. */
  readonly parse: string;
  readonly imports?: readonly Import[];
}

/** A timestamp stays text for Spark to cast, so that it is read in the pipeline's time zone. */
const HOST_TYPES: Readonly<Record<Language, Readonly<Record<string, HostType>>>> = {
  python: {
    string: { type: 'str', parse: 'str' },
    timestamp: { type: 'str', parse: 'str' },
    int: { type: 'int', parse: 'int' },
    bigint: { type: 'int', parse: 'int' },
    double: { type: 'float', parse: 'float' },
    boolean: { type: 'bool', parse: 'parse_boolean' },
    decimal: { type: 'decimal.Decimal', parse: 'decimal.Decimal', imports: [{ module: 'decimal' }] },
    date: { type: 'datetime.date', parse: 'datetime.date.fromisoformat', imports: [{ module: 'datetime' }] },
  },
  scala: {
    string: { type: 'String', parse: 'value' },
    timestamp: { type: 'String', parse: 'value' },
    int: { type: 'Int', parse: 'value.toInt' },
    bigint: { type: 'Long', parse: 'value.toLong' },
    double: { type: 'Double', parse: 'value.toDouble' },
    boolean: { type: 'Boolean', parse: 'value.toBoolean' },
    decimal: { type: 'BigDecimal', parse: 'BigDecimal(value)' },
    date: { type: 'LocalDate', parse: 'LocalDate.parse(value)', imports: [{ module: 'java.time', name: 'LocalDate' }] },
  },
};

const PYTHON_IMPORTS = [
  { module: 'argparse' },
  { module: 'sys' },
  { module: 'dataclasses', name: 'dataclass' },
  { module: 'difflib', name: 'SequenceMatcher' },
];

/**
 * A job takes an unknown option for its platform's when it has a capital or a hyphen and resembles no parameter. AWS
 * Glue's own options are named too, since they may have neither, or may resemble a parameter such as `job_name`.
 */
const GLUE_OPTIONS = ['TempDir', 'class', 'conf', 'scriptLocation'];

function defaultCode({ type, value }: LiteralExpr, { dialect, analysis }: JobContext): Code {
  const isPython = dialect.language === 'python';
  const text = formatValue(value, type, analysis.timeZone) ?? '';
  switch (type.kind) {
    case 'timestamp':
      return dialect.string(text);
    case 'decimal':
      if (!isPython) return call(atom('BigDecimal'), dialect.string(text));
      return call(member(atom('decimal'), 'Decimal'), type.scale === 0 ? atom(text) : dialect.string(text));
    case 'date':
      if (!isPython) return method(atom('LocalDate'), 'parse', dialect.string(text));
      return call(member(atom('datetime'), 'date'), ...text.split('-').map((part) => atom(Number(part))));
    default:
      return dialect.constant(value, type) ?? atom(text);
  }
}

/** The class that holds the pipeline's parameters, and the code that fills it from the job's arguments. */
export function parametersSource(functions: readonly GemFunction[], job: JobContext): Source | undefined {
  const { dialect, analysis } = job;
  if (analysis.parameters.size === 0) return undefined;
  const parameters = [...analysis.parameters].map(([name, literal]) => {
    const host = HOST_TYPES[dialect.language][literal.type.kind];
    const field = job.parameterField(name);
    const description = analysis.pipeline.parameters?.find((parameter) => parameter.name === name)?.description;
    const argument = method(
      atom('parser'),
      'add_argument',
      dialect.string(`--${name}`),
      ...(field === name ? [] : [keyword('dest', dialect.string(field))]),
      keyword('type', atom(host.parse)),
      ...(description ? [keyword('help', dialect.string(description.replaceAll('%', '%%')))] : []),
    );
    const declaration = dialect.printStatements(
      [{ kind: 'field', name: field, type: host.type, value: defaultCode(literal, job) }],
      1,
    );
    return {
      ...host,
      name,
      field,
      declaration: declaration.text,
      argument: dialect.printStatements([evaluate(argument)], 1).text,
    };
  });
  const text = render(`${dialect.language}/parameters`, {
    parameters,
    glueOptions: GLUE_OPTIONS.map((name) => `"${name}"`).join(', '),
    hasBoolean: parameters.some(({ parse }) => parse === 'parse_boolean'),
    hasSqlText: functions.some(({ body }) => [...atomsIn(body)].some((atomText) => SQL_TEXT_CALL.test(atomText))),
  });
  const imports = [
    ...parameters.flatMap((parameter) => parameter.imports ?? []),
    ...(dialect.language === 'python' ? PYTHON_IMPORTS : []),
  ];
  return { text: text.trimEnd(), imports };
}
