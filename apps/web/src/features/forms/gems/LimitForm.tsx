import type { ReactElement } from 'react';
import { FormBody, NumberField, required, type FormProps } from '../fields';

export function LimitForm({ field }: FormProps<'Limit'>): ReactElement {
  return (
    <FormBody>
      <NumberField
        label="Rows to keep"
        hint="Without an OrderBy just above, Spark may pick any rows."
        {...required(field('count'))}
      />
      <NumberField label="Rows to skip first" {...field('offset')} />
    </FormBody>
  );
}
