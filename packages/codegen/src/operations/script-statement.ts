import type { ScriptPlan } from '@gemline/gems';
import { SPARK_FUNCTIONS } from '../names/spellings';
import { FUNCTIONS_IMPORT, WINDOW_IMPORT } from '../python/python-dialect';
import { SCALA_WINDOW_IMPORT } from '../scala/scala-dialect';
import { nodesOf, type Dialect, type Import, type Statement } from '../syntax';

/** Comments and strings, roughly: what they mention needs no import. */
const NOT_CODE = { python: /#.*|(?<!f)"[^"\n]*"/g, scala: /\/\/.*|(?<!s)"[^"\n]*"/g };

/** A script may use what generated code uses without importing it: `F` or Spark's functions, and `Window`. */
function importsOf(script: string, dialect: Dialect): Import[] {
  const code = script.replace(NOT_CODE[dialect.language], '');
  const needs = (name: string, suffix: string): boolean =>
    new RegExp(`(?<![\\w.])${name}${suffix}`).test(code) &&
    !new RegExp(`\\b(import|def|val)\\b[^=\\n]*\\b${name}\\b`).test(code);
  if (dialect.language === 'python') {
    return [...(needs('F', '\\.') ? [FUNCTIONS_IMPORT] : []), ...(needs('Window', '\\.') ? [WINDOW_IMPORT] : [])];
  }
  const functions = code.includes('functions._')
    ? []
    : [...SPARK_FUNCTIONS, 'udf'].filter((name) => needs(name, '\\('));
  return [
    ...functions
      .flatMap((name) => nodesOf(dialect.sparkFunction(name)))
      .flatMap((node) => (node.kind === 'atom' ? node.imports : [])),
    ...(needs('Window', '\\.') ? [SCALA_WINDOW_IMPORT] : []),
  ];
}

/** The user's code, as written. */
export function scriptStatement(plan: ScriptPlan, dialect: Dialect): Statement {
  const text = plan[dialect.language];
  return { kind: 'verbatim', text, imports: importsOf(text, dialect) };
}
