import { isDatetime, isFloating, isNumeric, type DataType, type Value } from '@gemline/expr';
import { textParser } from '../values/convert-column';
import { readerAgrees } from '../values/spellings';
import { isKind } from './json-types';
import type { Json } from '../../json/parse-json';
import { respellJson } from '../../json/write-json';

export interface JsonContext {
  readonly timeZone: string;
  /** A number, an array or an object goes into a text column as it is written. */
  readonly keepsSpelling: boolean;
}

/** Undefined for a value that Spark's reader would refuse. */
type Convert = (value: Json) => Value | undefined;

function unlessRefused(values: readonly (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

function converterOfPresent(type: DataType, context: JsonContext): Convert {
  switch (type.kind) {
    case 'string':
      return (value) => {
        if (typeof value === 'object') return context.keepsSpelling ? value?.text : respellJson(value);
        // Spark stores text as UTF-8, where half of a surrogate pair becomes a question mark.
        return String(value).replace(/\p{Cs}/gu, '?');
      };
    case 'boolean':
      return (value) => (typeof value === 'boolean' ? value : undefined);
    case 'array': {
      const convert = jsonConverter(type.element, context);
      return (value) => (isKind(value, 'array') ? unlessRefused(value.items.map(convert)) : undefined);
    }
    case 'struct': {
      const fields = type.fields.map((field) => ({ ...field, convert: jsonConverter(field.type, context) }));
      return (value) =>
        isKind(value, 'object')
          ? unlessRefused(fields.map(({ name, convert }) => convert(value.fields.get(name) ?? null)))
          : undefined;
    }
    case 'map': {
      const convert = jsonConverter(type.value, context);
      return (value) => {
        if (!isKind(value, 'object') || type.key.kind !== 'string') return undefined;
        const values = unlessRefused([...value.fields.values()].map(convert));
        return values && { keys: [...value.fields.keys()], values };
      };
    }
    default: {
      const [parse, agrees] = [textParser({ name: '', type }, context.timeZone), readerAgrees(type)];
      if (isDatetime(type)) return (value) => (typeof value === 'string' && agrees(value) ? parse(value) : undefined);
      const isNumber = (text: string): boolean => isNumeric(type) && (isFloating(type) || agrees(text));
      return (value) => {
        if (!isKind(value, 'number') || !isNumber(value.text)) return undefined;
        // A whole number is read as an integer first, which has no negative zero.
        return parse(value.text === '-0' ? '0' : value.text);
      };
    }
  }
}

export function jsonConverter(type: DataType, context: JsonContext): Convert {
  const convert = converterOfPresent(type, context);
  return (value) => (value === null ? null : convert(value));
}
