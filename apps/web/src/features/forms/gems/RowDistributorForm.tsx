import { freeName } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ConditionField } from '../builders/ConditionField';
import { Captioned, FormBody, orElse, Section, TextControl, TextField, type FormProps } from '../fields';
import { RowList } from '../lists';

export function RowDistributorForm({ config, onChange, field }: FormProps<'RowDistributor'>): ReactElement {
  const { outputs, otherwise } = config;
  const taken = [...outputs.map(({ name }) => name), otherwise ?? ''];
  return (
    <FormBody>
      <Section title="Outputs" hint="A row goes to every output whose condition is true.">
        <RowList {...field('outputs')} noun="output" blank={{ name: freeName('matched', taken), condition: '' }} cards>
          {({ name: label, field }) => (
            <>
              <Captioned caption="Name">
                <TextControl {...field('name')} label={`${label} name`} placeholder="output name" />
              </Captioned>
              <ConditionField {...field('condition')} label={`${label} condition`} placeholder="amount > 100" />
            </>
          )}
        </RowList>
      </Section>
      <Section>
        <Checkbox
          label="Send the other rows to an output too"
          checked={otherwise !== undefined}
          onChange={(isOn) => onChange({ ...config, otherwise: isOn ? freeName('rest', taken) : undefined })}
        />
        {otherwise !== undefined && <TextField label="Name of that output" {...orElse(field('otherwise'), '')} />}
      </Section>
    </FormBody>
  );
}
