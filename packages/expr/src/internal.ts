// The released entry, and what Gemline's other packages need beyond it. It is not offered to other programs.
// A function that the released entry has too takes `Semantics` here.
export * from './index';
export { bindCast, caster, tryCaster } from './cast/caster';
export { buildCall } from './catalog/type-call';
export * from './diagnostics/codes';
export { resolveCondition, resolveExpression } from './resolve/resolve-expression';
export { columnsOf, inputRelations, type NamedValue, type Relation, type Scope } from './resolve/scope';
export { foldConstant, foldOrRefuse } from './evaluate/fold-constant';
export { semanticsIn, type Semantics } from './types/semantics';
export { bindArithmetic, bindNegative } from './evaluate/arithmetic';
export { checkFrame } from './window/check-frame';
export { mainName } from './catalog/catalog';

export { didYouMean } from './diagnostics/did-you-mean';

export type { AstOf, CallAst } from './syntax/ast';

export { isSparkAggregate, isSparkFunction } from './catalog/spark-functions';
export { requireCondition, resolveNode } from './resolve/resolve-expression';
export { isGroupingCall, isGroupingName, resolveGrouping } from './resolve/resolve-grouping';
export { resolveField } from './resolve/resolve-name';
export type { Resolver } from './resolve/resolver';
export { callAst, literalAst, type OrderKeyAst, type OverAst } from './syntax/ast';
export { parseArgument, parseOrderKey, parseWindow } from './syntax/parse-call';
export { parseString } from './syntax/parse-literal';
export { checkSize } from './syntax/parse-expression';
export { parseBoolean } from './syntax/parse-operators';
export { parseDataType } from './syntax/parse-type';
export { refuseMalformed, syntaxError, TokenStream } from './syntax/token-stream';
