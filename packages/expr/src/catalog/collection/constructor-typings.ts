import type { Expr } from '../../tree/expr';
import { arrayType, isDatetime, isIntegral, isInterval, type DataType, type MapType } from '../../types/data-type';
import { containsKind } from '../../types/schema';
import type { Typing, TypingContext } from '../typing/function-definition';
import { constantArgument, signature, typeMismatch, unify } from '../typing/signature';
import { elementType } from './element-typings';

export const arrayTyping: Typing = (given, context) => {
  const { args, type } = unify(given, context);
  return { args, type: arrayType(type) };
};

function pairsOf(args: readonly Expr[], what: string, { name }: TypingContext): [Expr[], Expr[]] {
  if (args.length % 2 !== 0) throw typeMismatch(`${name} needs a value after each ${what}.`, args.at(-1));
  return [args.filter((_, position) => position % 2 === 0), args.filter((_, position) => position % 2 === 1)];
}

export function checkedMapType(key: DataType, value: DataType): MapType {
  if (containsKind(key, 'map')) throw typeMismatch("A map's key cannot hold a map.");
  return { kind: 'map', key, value };
}

export const mapTyping: Typing = (given, context) => {
  const [keys, values] = pairsOf(given, 'key', context).map((half) => unify(half, context));
  const args = keys.args.flatMap((key, index) => [key, values.args[index]]);
  return { args, type: checkedMapType(keys.type, values.type) };
};

export const mapFromArraysTyping = signature(['array'], ([keys, values], context) =>
  checkedMapType(elementType(keys, context), elementType(values, context)),
);

export const structTyping: Typing = (args) => {
  const fields = args.map((argument, position) => {
    const isNamed = argument.kind === 'column' || argument.kind === 'field' || argument.kind === 'variable';
    return { name: isNamed ? argument.name : `col${position + 1}`, type: argument.type };
  });
  return { args, type: { kind: 'struct', fields } };
};

export const namedStructTyping: Typing = (args, context) => {
  const [names, values] = pairsOf(args, 'name', context);
  const fields = names.map((argument, index) => {
    const name = constantArgument(argument, 'field name', context).value;
    if (typeof name !== 'string') throw typeMismatch('A field name must be a text.', argument);
    return { name, type: values[index].type };
  });
  return { args, type: { kind: 'struct', fields } };
};

export const sequenceTyping: Typing = (given, context) => {
  const step = given.at(2);
  const hasInterval = step !== undefined && isInterval(step.type);
  const { args, type } = unify(hasInterval ? given.slice(0, 2) : given, context);
  if (hasInterval ? isDatetime(type) : isIntegral(type) || (isDatetime(type) && !step)) {
    return { args: hasInterval ? [...args, step] : args, type: arrayType(type) };
  }
  throw typeMismatch('sequence counts whole numbers by a whole number, or dates and timestamps by an interval.');
};
