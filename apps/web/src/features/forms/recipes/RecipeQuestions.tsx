import type { Schema } from '@gemline/expr';
import type { Recipe, RecipeAnswers } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Field, Notice, Select } from '../../../ui';
import { ColumnChecklist, Columns, NumberControl, Section } from '../fields';
import { fitting } from './answers';

interface RecipeQuestionsProps {
  readonly recipe: Recipe;
  readonly schema: Schema;
  readonly answers: RecipeAnswers;
  /** What is wrong with the answers. */
  readonly obstacle: string | undefined;
  onChange(answers: Partial<RecipeAnswers>): void;
}

export function RecipeQuestions({ recipe, schema, answers, obstacle, onChange }: RecipeQuestionsProps): ReactElement {
  const askColumn = (key: 'order' | 'value'): ReactElement | undefined =>
    recipe[key] && (
      <Field label={recipe[key].label}>
        <Select
          mono
          options={fitting(recipe[key], schema).map(({ name }) => name)}
          value={answers[key]}
          onChange={(name) => onChange({ [key]: name })}
        />
      </Field>
    );
  return (
    <>
      <Columns>
        {askColumn('value')}
        {askColumn('order')}
      </Columns>
      {recipe.count && (
        <Field label={recipe.count.label}>
          <NumberControl path={['count']} value={answers.count} onChange={(count) => onChange({ count })} />
        </Field>
      )}
      {obstacle && <Notice tone="warning">{obstacle}</Notice>}
      <Section title={recipe.groups.label} hint="With none ticked, all rows are one group.">
        <ColumnChecklist
          label={`${recipe.groups.label} of these columns`}
          schema={schema}
          value={answers.groups}
          onChange={(groups) => onChange({ groups })}
        />
      </Section>
    </>
  );
}
