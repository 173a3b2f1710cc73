import { findFunction, FUNCTIONS } from '../catalog/catalog';
import { isNewInSpark4, isSparkFunction, OTHER_SPARK_FUNCTIONS } from '../catalog/spark-functions';
import { didYouMean } from '../diagnostics/did-you-mean';
import { AnalysisError } from '../diagnostics/errors';
import type { CallAst } from '../syntax/ast';
import type { Semantics } from '../types/semantics';

/** Functions that Spark 3.5 has, with the most arguments that it takes. */
const ARITIES_IN_3_5 = new Map([
  ['mode', 1],
  ['min_by', 2],
  ['max_by', 2],
]);

export function checkAvailable({ name, args }: CallAst, { sparkVersion }: Semantics): void {
  if (sparkVersion !== '3.5') return;
  const definition = findFunction(name);
  const hasNewArgument = args.length > (ARITIES_IN_3_5.get(name) ?? Infinity);
  if (!hasNewArgument && !(definition ? definition.since : isNewInSpark4(name))) return;
  const what = hasNewArgument ? `${name} with ${args.length} arguments` : name;
  throw new AnalysisError('function-unavailable', `Spark 3.5 has no ${what}. Use another function, or target Spark 4.`);
}

/** Why a function that the catalog lacks is not previewed. */
export function unknownFunctionReason(name: string): string {
  if (isSparkFunction(name)) return `The preview cannot compute ${name}. It exports as written, and Spark computes it.`;
  const known = FUNCTIONS.flatMap((definition) => [definition.name, ...(definition.aliases ?? [])]);
  const hint = didYouMean(name, [...known, ...OTHER_SPARK_FUNCTIONS]);
  return `${name} is no built-in function, so it is not previewed.${hint} If it is a UDF on your cluster, it exports as written.`;
}
