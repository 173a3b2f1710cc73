import { findField, UNKNOWN } from '@gemline/expr';
import { counted, type GemConfig, type TargetExpression } from '@gemline/gems';
import { useEffect, useRef, type ReactElement } from 'react';
import { useAnalysis } from '../../../state';
import { SubtotalFields } from './SubtotalFields';
import { useAnswer } from '../../../state/preview/use-answer';
import { Button, Checkbox } from '../../../ui';
import { KeyField } from '../builders/call-fields';
import { useStable, useVocabularyAt } from '../builders/vocabulary';
import { fieldsOf, type Binding, type FormProps } from '../fields/binding';
import { CellInput } from '../fields/controls';
import { FormBody, Hint, Section } from '../fields/layout';
import { Problems } from '../fields/Problems';
import { RowList } from '../lists/RowList';
import { TargetList } from '../lists/TargetList';

type Pivot = NonNullable<GemConfig<'Aggregate'>['pivot']>;

const VALUES_TAKEN = 50;
const COLLATOR = new Intl.Collator('en', { numeric: true });

function PivotFields(binding: Binding<Pivot>): ReactElement {
  const { column, values } = binding.value;
  const field = fieldsOf(binding);
  const { ref, probe } = useVocabularyAt(field('column').path, {});
  const { answer, request } = useAnswer(
    'values',
    ref,
    useStable({ ref, probe: probe(column), search: '', limit: VALUES_TAKEN }),
  );
  const found = request?.probe.sql === column ? answer : undefined;
  const inData = found && [
    ...found.values.map(({ text }) => text).sort(COLLATOR.compare),
    ...(found.nullCount > 0 ? [null] : []),
  ];
  const missing =
    inData?.filter((text) => !values.some((value) => (value === null ? text === null : String(value) === text))) ?? [];

  // Only a column that was just picked brings its values along: opening a gem changes nothing.
  const isAwaited = useRef(false);
  const pick = (picked: string): void => {
    isAwaited.current = true;
    binding.onChange({ ...binding.value, column: picked, values: [] });
  };
  useEffect(() => {
    if (!isAwaited.current || !inData) return;
    isAwaited.current = false;
    field('values').onChange(inData);
  });

  const addMissing = missing.length > 0 && (
    <Button size="sm" variant="ghost" onClick={() => field('values').onChange([...values, ...missing])}>
      Add {missing.length} from the sample
    </Button>
  );
  return (
    <>
      <KeyField {...field('column')} buckets label="Pivot column" placeholder="column to pivot on" onBuild={pick} />
      <Problems path={field('column').path} />
      <Hint>
        Each value below becomes a column. They come from the sample, so the full data may have others, whose rows count
        towards no column.
        {found &&
          found.distinctCount > VALUES_TAKEN &&
          ` The sample has ${counted(found.distinctCount, 'value')}, of which the ${VALUES_TAKEN} most frequent are offered.`}
      </Hint>
      <RowList {...field('values')} noun="value" blank={null} actions={addMissing}>
        {({ name, row }) => <CellInput {...row} label={name} />}
      </RowList>
    </>
  );
}

export function AggregateForm({ gemId, config, inputs, field }: FormProps<'Aggregate'>): ReactElement {
  const { groupBy, aggregates, pivot, subtotals } = config;
  const types = useAnalysis().gems.get(gemId)?.outputs[0]?.plan.schema ?? inputs[0] ?? [];
  const keys = groupBy
    .map(({ target, expression }) => target || expression.replace(/^`|`$/g, ''))
    .map((name) => findField(types, name) ?? { name, type: UNKNOWN });
  const namesIn = (rows: readonly TargetExpression[]): string[] => rows.map(({ target }) => target);
  return (
    <FormBody>
      <Section title="Group by" hint={groupBy.length === 0 && 'With no key, all rows are one group.'}>
        <TargetList {...field('groupBy')} noun="key" holds="key" taken={namesIn(aggregates)} />
      </Section>
      <Section title="Aggregates">
        <TargetList {...field('aggregates')} noun="aggregate" holds="aggregate" taken={namesIn(groupBy)} />
      </Section>
      <Section>
        <Checkbox
          label="Add subtotals and a grand total"
          checked={subtotals !== undefined}
          onChange={(isOn) => field('subtotals').onChange(isOn ? { type: 'rollup' } : undefined)}
        />
        {subtotals && <SubtotalFields {...field('subtotals')} value={subtotals} keys={keys} />}
      </Section>
      <Section>
        <Checkbox
          label="Pivot: a column for each value"
          checked={pivot !== undefined}
          onChange={(isOn) => field('pivot').onChange(isOn ? { column: '', values: [] } : undefined)}
        />
        {pivot && <PivotFields {...field('pivot')} value={pivot} />}
      </Section>
    </FormBody>
  );
}
