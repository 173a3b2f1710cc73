import { counted, isBlank, type JoinType } from '@gemline/gems';
import { emptyRule, printCondition } from '@gemline/gems/internal';
import type { ReactElement } from 'react';
import { useAnalysis, usePreview } from '../../../state/preview/store';
import { useAnswer } from '../../../state/preview/use-answer';
import { Button, Checkbox, ProgressBar } from '../../../ui';
import { usePreferences } from '../../../ui/page/preferences';
import { ConditionField } from '../builders/ConditionField';
import { useStable } from '../builders/vocabulary';
import { Columns, FormBody, Problems, Section, SelectField, TextField, type FormProps } from '../fields';
import { orElse } from '../fields/binding';
import { CheckboxField } from '../fields/ConfigField';
import { KeyPairList } from '../lists/KeyPairList';
import styles from './JoinForm.module.css';

const TYPES: readonly { value: JoinType; label: string }[] = [
  { value: 'inner', label: 'Inner: only the rows that match' },
  { value: 'left', label: 'Left: every left row, with its matches' },
  { value: 'right', label: 'Right: every right row, with its matches' },
  { value: 'full', label: 'Full: every row of both' },
  { value: 'semi', label: 'Semi: the left rows that have a match' },
  { value: 'anti', label: 'Anti: the left rows that have none' },
  { value: 'cross', label: 'Cross: every left row with every right row' },
];

const BROADCASTS = [
  { value: 'none', label: 'Spark decides' },
  { value: 'left', label: 'Left input' },
  { value: 'right', label: 'Right input' },
] as const;

const EXPLANATIONS: Readonly<Record<JoinType, string>> = {
  inner: 'A row without a partner on the other side is dropped.',
  left: 'Like VLOOKUP: a left row without a partner stays, with nulls for the right columns.',
  right: 'A right row without a partner stays, with nulls for the left columns.',
  full: 'No row is dropped. One without a partner has nulls for the other side.',
  semi: 'It filters the left rows. No column is added, and no row is repeated.',
  anti: 'It finds what is missing on the right. No column is added.',
  cross: 'There are no keys, and the rows multiply.',
};

/** How many rows of each side found a partner, with a way to see the others. */
function PartnerCounts({ gemId: gem }: { readonly gemId: string }): ReactElement | undefined {
  const { inputs = [], outputs = [] } = useAnalysis().gems.get(gem) ?? {};
  const ref = outputs.at(0)?.ref ?? '';
  const { answer } = useAnswer('partners', ref, useStable({ ref, gem }));
  const isSampled = usePreview((state) => state.outputs.get(ref)?.sampled);
  const showRows = usePreview((state) => state.showRows);
  if (!answer || ref === '') return undefined;
  return (
    <Section title="Partners" hint={isSampled && 'In the samples, which may miss partners that the full data has.'}>
      {(['left', 'right'] as const).map((side, port) => {
        const { rowCount, unmatched } = answer[side];
        const look = (): void =>
          showRows(gem, unmatched, { ref: inputs[port].ref, about: `of ${inputs[port].ref} without a partner` });
        return (
          <div key={side} className={styles.partners}>
            <span>
              {(rowCount - unmatched.length).toLocaleString('en-US')} of {counted(rowCount, `${side} row`)} found a
              partner
            </span>
            {unmatched.length > 0 && (
              <Button size="sm" aria-label={`Show the other ${side} rows`} onClick={look}>
                Show the other {unmatched.length.toLocaleString('en-US')}
              </Button>
            )}
            <ProgressBar
              label={`Share of ${side} rows with a partner`}
              fraction={1 - unmatched.length / (rowCount || 1)}
            />
          </div>
        );
      })}
    </Section>
  );
}

export function JoinForm({
  gemId,
  config,
  inputs: [left = [], right = []],
  onChange,
  field,
}: FormProps<'Join'>): ReactElement {
  const showsSql = usePreferences((state) => state.showsSql);
  return (
    <FormBody>
      <SelectField label="Join type" hint={EXPLANATIONS[config.type]} {...field('type')} options={TYPES} />
      {config.type !== 'cross' && (
        <>
          <Section title="Keys" hint="Rows match where each left key equals its right key.">
            <KeyPairList {...field('keys')} sides={['Left', 'Right']} />
          </Section>
          <PartnerCounts gemId={gemId} />
          <Section>
            <CheckboxField
              label="Give the rows without a partner as outputs too"
              {...orElse(field('unmatchedOutputs'), false)}
            />
            {!showsSql && (
              <Checkbox
                label="Match only where a condition holds"
                checked={!isBlank(config.condition)}
                onChange={(isOn) => field('condition').onChange(isOn ? printCondition(emptyRule()) : '')}
              />
            )}
          </Section>
          {(showsSql || !isBlank(config.condition)) && (
            <Section title="Condition" hint="Optional. Rows match only where it is true as well.">
              <ConditionField
                {...field('condition')}
                label="Condition"
                placeholder="left.placed >= right.joined"
                sides={[left, right]}
              />
              <Problems path={['condition']} />
            </Section>
          )}
        </>
      )}
      <Columns>
        <TextField label="Suffix" hint="For clashing right columns." {...field('rightSuffix')} />
        <SelectField<'none' | 'left' | 'right'>
          label="Broadcast"
          hint="Sent whole to every task."
          path={['broadcast']}
          options={BROADCASTS}
          value={config.broadcast ?? 'none'}
          onChange={(side) => onChange({ ...config, broadcast: side === 'none' ? undefined : side })}
        />
      </Columns>
    </FormBody>
  );
}
