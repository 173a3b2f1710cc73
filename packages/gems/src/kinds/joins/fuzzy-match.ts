import { quoteName, typeName, type Field } from '@gemline/expr';
import { z } from 'zod';
import { columnField, openObject } from '../../model/config-parts';
import { freeName } from '../../model/names';
import { filter, namesOf, project, withHelperColumn } from '../../plan/build-plan';
import type { Plan } from '../../plan/plan';
import { derive, explode } from '../rules/derived';
import type { GemKind, Lowering } from '../rules/gem-kind';
import { broughtColumns, derivedJoin, passedColumns } from './join-keys';

const config = openObject({
  left: columnField,
  right: columnField,
  threshold: z.number().default(80).describe('The least similarity, in per cent of the longer text.'),
  keep: z.enum(['best', 'all']).default('best'),
  compare: z.enum(['similar', 'all']).default('similar').describe('Texts that begin or end alike, or every pair.'),
  keepUnmatched: z.boolean().default(true),
});
type FuzzyConfig = z.infer<typeof config>;

/** Two texts are compared if this many letters agree at their start or at their end, which one slip cannot both spoil. */
const BLOCK_LETTERS = 3;

const LONGER = 'greatest(length(left.text), length(right.text))';
const SIMILARITY = `CAST(100 * (${LONGER} - levenshtein(left.text, right.text)) div ${LONGER} AS int)`;

/** Case and spacing make no difference. */
function plainText(column: string): string {
  return `nullif(lower(trim(regexp_replace(${column}, '\\\\s+', ' '))), '')`;
}

/** Each text once, and for `similar` once for its start and once for its end. */
function textsOf(lowering: Lowering, input: Plan, { name }: Field, { compare }: FuzzyConfig): Plan {
  const all = project(input, [{ name: 'text', expr: derive(lowering, plainText(quoteName(name)), input) }]);
  const present = filter(all, { expr: derive(lowering, 'text IS NOT NULL', all) });
  const texts: Plan = { kind: 'distinct', input: present, schema: present.schema };
  const blocks = `array('<' || left(text, ${BLOCK_LETTERS}), '>' || right(text, ${BLOCK_LETTERS}))`;
  return compare === 'all' ? texts : explode(texts, { expr: derive(lowering, blocks, texts) }, 'block');
}

/** The pairs of texts that are similar enough. */
function similarPairs(
  lowering: Lowering,
  sides: readonly [Plan, Plan],
  { compare, threshold, keep }: FuzzyConfig,
): Plan {
  // A pair that agrees at both ends is taken only for its start.
  const inOneBlock = `left.block = right.block AND (startswith(left.block, '<')
    OR left(left.text, ${BLOCK_LETTERS}) != left(right.text, ${BLOCK_LETTERS}))`;
  const condition = `${compare === 'all' ? '' : `${inOneBlock} AND `}${SIMILARITY} >= ${threshold}`;
  const pairs = derivedJoin(lowering, 'inner', sides, condition, [
    ['left_text', 'left.text'],
    ['right_text', 'right.text'],
    ['similarity', SIMILARITY],
  ]);
  if (keep === 'all') return pairs;
  const place = derive(lowering, 'rank() OVER (PARTITION BY left_text ORDER BY similarity DESC)', pairs);
  return withHelperColumn(pairs, 'place', place, (plan) => filter(plan, { expr: derive(lowering, 'place = 1', plan) }));
}

export const fuzzyMatchGem: GemKind<FuzzyConfig> = {
  config,
  category: 'Combine and split',
  summary: 'Match text that is spelled almost alike',
  keywords: 'approximate similar typo levenshtein names join',
  describe: ({ left, right, threshold }) => (left && right ? `${left} ≈ ${right}, ${threshold}%` : ''),
  inputs: { min: 2, max: 2, labels: ['left', 'right'] },

  lower(settings, lowering) {
    const [left, right] = lowering.inputs;
    const [leftField, rightField] = (['left', 'right'] as const).map((side, port) => {
      const field = lowering.column(settings[side], [side], lowering.inputs[port].schema);
      if (!field || field.type.kind === 'string') return field;
      return lowering.fail('type-mismatch', `${field.name} is ${typeName(field.type)}. Choose a column of text.`, [
        side,
      ]);
    });
    if (!(settings.threshold >= 0 && settings.threshold <= 100))
      return lowering.fail('out-of-range', 'The similarity must be from 0 to 100.', ['threshold']);
    if (!leftField || !rightField) return undefined;

    const texts = [
      textsOf(lowering, left, leftField, settings),
      textsOf(lowering, right, rightField, settings),
    ] as const;
    const pairs = similarPairs(lowering, texts, settings);
    const taken = namesOf([...left.schema, ...right.schema]);
    const [text, similarity] = ['left_text', 'similarity'].map((name) => freeName(name, taken));
    const partners = derivedJoin(
      lowering,
      'inner',
      [right, pairs],
      `${plainText(`left.${quoteName(rightField.name)}`)} = right.right_text`,
      [...passedColumns(right.schema), [similarity, 'right.similarity'], [text, 'right.left_text']],
    );
    const isPartner = `${plainText(`left.${quoteName(leftField.name)}`)} = right.${text}`;
    return derivedJoin(lowering, settings.keepUnmatched ? 'left' : 'inner', [left, partners], isPartner, [
      ...passedColumns(left.schema),
      ...broughtColumns(left.schema, partners.schema.slice(0, -1), '_right'),
    ]);
  },
};
