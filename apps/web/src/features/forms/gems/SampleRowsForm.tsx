import type { ReactElement } from 'react';
import { Columns, FormBody, Hint, NumberField, required, type FormProps } from '../fields';

export function SampleRowsForm({ field }: FormProps<'SampleRows'>): ReactElement {
  return (
    <FormBody>
      <Columns>
        <NumberField label="Fraction, from 0 to 1" {...required(field('fraction'))} />
        <NumberField label="Seed" {...required(field('seed'))} />
      </Columns>
      <Hint>
        Which rows Spark picks also depends on how the data is partitioned, so a run may keep other rows than the
        preview.
      </Hint>
    </FormBody>
  );
}
