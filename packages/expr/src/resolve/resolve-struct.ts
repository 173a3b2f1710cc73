import { buildCall } from '../catalog/type-call';
import type { Expr } from '../expr';
import type { NamedValue } from '../scope';
import type { Ast, CallAst } from '../syntax/ast';
import { STRING } from '../types/data-type';
import { expandStar } from './resolve-arguments';
import type { Resolver } from './resolver';

/** The name that Spark gives an argument as a struct's field, spelled as it was written. */
function writtenName(ast: Ast): string | undefined {
  if (ast.kind === 'alias' || ast.kind === 'name' || ast.kind === 'member') return ast.name;
  const key = ast.kind === 'call' && ast.name === '[]' ? ast.args[1] : undefined;
  return key?.kind === 'literal' && typeof key.literal.value === 'string' ? key.literal.value : undefined;
}

/** A field without a name is numbered by its place among the arguments, where a star counts as one. */
function fieldsOf(argument: Ast, position: number, resolver: Resolver): NamedValue[] {
  if (argument.kind === 'star') return expandStar(argument, resolver);
  const value = resolver.resolve(argument.kind === 'alias' ? argument.operand : argument);
  return [{ name: writtenName(argument) ?? `col${position + 1}`, value }];
}

/** Whether a plain `struct` gives the field this name, also once it is exported. */
function namesItself({ name, value }: NamedValue, position: number): boolean {
  if (value.kind === 'column') return !value.side && value.name === name;
  return value.kind !== 'field' && value.kind !== 'variable' && name === `col${position + 1}`;
}

/** Resolving loses aliases and the case of names, so all but columns in their own spelling need `named_struct`. */
export function resolveStruct({ args, span }: CallAst, resolver: Resolver): Expr {
  const fields = args.flatMap((argument, position) => fieldsOf(argument, position, resolver));
  const isPlain = fields.every(namesItself);
  const values = fields.flatMap(({ name, value }): Expr[] =>
    isPlain ? [value] : [{ kind: 'literal', type: STRING, value: name, span: value.span }, value],
  );
  return { ...buildCall(isPlain ? 'struct' : 'named_struct', values, resolver.scope.semantics), span };
}
