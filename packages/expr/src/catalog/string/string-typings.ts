import type { Expected } from '../../coercion/implicit-cast';
import type { Expr } from '../../expr';
import { readsParameter } from '../../tree/reads-parameter';
import { arrayType, BINARY, BOOLEAN, INT, STRING, type DataType } from '../../types/data-type';
import type { Typing } from '../function-definition';
import { coerce, constantArgument, demand, signature, typeMismatch, unify } from '../signature';

export const TEXT_OR_BYTES: Expected = [STRING, BINARY];

/** Spark works on bytes only when every one of these is binary. Otherwise it reads them all as text. */
function textType(args: readonly Expr[]): DataType {
  return args.length > 0 && args.every(({ type }) => type.kind === 'binary') ? BINARY : STRING;
}

export const searchTyping: Typing = (given, context) => signature([textType(given)], BOOLEAN)(given, context);

export const padTyping: Typing = (given, context) => {
  const type = textType(given.toSpliced(1, 1));
  return signature([type, INT, type], type)(given, context);
};

export const overlayTyping: Typing = (given, context) => {
  const { args } = signature([TEXT_OR_BYTES, TEXT_OR_BYTES, INT], STRING)(given, context);
  if (args[0].type.kind !== args[1].type.kind) throw typeMismatch('overlay cannot mix text and binary.', args[1]);
  return { args, type: args[0].type };
};

export const concatTyping: Typing = (given, context) => {
  if (given.some(({ type }) => type.kind === 'array')) {
    const other = given.find(({ type }) => type.kind !== 'array');
    if (other) throw typeMismatch('concat joins an array only with other arrays.', other);
    return unify(given, context);
  }
  const type = textType(given);
  return signature([type], type)(given, context);
};

export const concatWithSeparatorTyping = signature([STRING, [arrayType(STRING), STRING]], STRING);

export const likeTyping: Typing = ([text, pattern, escape], context) => {
  const args = [coerce(text, STRING, context), coerce(pattern, STRING, context)];
  if (!escape) return { args, type: BOOLEAN };
  if (readsParameter(escape)) throw typeMismatch('The escape cannot be a parameter.', escape);
  const literal = constantArgument(demand(escape, STRING, context), 'escape character', context);
  if ((literal.value as string | null)?.length !== 1) throw typeMismatch('The escape must be one character.', escape);
  return { args: [...args, literal], type: BOOLEAN };
};

export const regexpReplaceTyping: Typing = (given, context) => {
  const typed = signature([STRING, STRING, STRING, INT], STRING)(given, context);
  const position = typed.args.at(3);
  if (position && ((constantArgument(position, 'position', context).value as number | null) ?? 1) < 1) {
    throw typeMismatch('The position of regexp_replace counts from 1.', position);
  }
  return typed;
};
