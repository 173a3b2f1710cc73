import type { ReactElement } from 'react';
import { required, type FormProps } from '../fields/binding';
import { NumberField } from '../fields/ConfigField';
import { FormBody } from '../fields/layout';

export function LimitForm({ field }: FormProps<'Limit'>): ReactElement {
  return (
    <FormBody>
      <NumberField
        label="Rows to keep"
        hint="Without an OrderBy just above, Spark may pick any rows."
        {...required(field('count'))}
      />
    </FormBody>
  );
}
