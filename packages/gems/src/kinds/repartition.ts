import { z } from 'zod';
import { counted, list, openObject, sqlText } from '../model';
import { allOf, checkComparable, checkCount, checkGroupable, ONE_INPUT, rowScope, type GemKind } from './rules';

const config = openObject({
  method: z.enum(['hash', 'range', 'coalesce']).default('hash'),
  count: z.number().optional(),
  keys: list(sqlText),
});

export const repartitionGem: GemKind<z.infer<typeof config>> = {
  config,
  category: 'Advanced',
  summary: "Spread rows over Spark's tasks",
  keywords: 'coalesce shuffle',
  describe: ({ method, count }) => (count === undefined ? method : `${method}, ${counted(count, 'partition')}`),
  initial: { count: 8 },
  inputs: ONE_INPUT,

  lower({ method, count, keys: texts }, lowering) {
    const [input] = lowering.inputs;
    const scope = rowScope(lowering, 'a Repartition');
    const used = method === 'coalesce' ? [] : texts;
    const check = method === 'hash' ? checkGroupable : checkComparable;
    const keys = allOf(
      used.map((text, index) => {
        const key = lowering.resolve(text, ['keys', index], scope);
        return key && check(lowering, key.type, text.trim(), ['keys', index]) ? key : undefined;
      }),
    );
    if (!keys || (count !== undefined && !checkCount(lowering, count, 1))) return undefined;
    if (method === 'range' && keys.length === 0)
      return lowering.fail('required', 'Add a key to take the ranges of.', ['keys']);
    if (count === undefined && keys.length === 0)
      return lowering.fail('required', 'Give the number of partitions.', ['count']);
    return { kind: 'repartition', input, method, count, keys, schema: input.schema };
  },
};
