import type { ReactElement } from 'react';
import { FormBody, Section, type FormProps } from '../fields';
import { OrderKeyList } from '../lists';

export function OrderByForm({ field }: FormProps<'OrderBy'>): ReactElement {
  return (
    <FormBody>
      <Section title="Sort by" hint="A later grouping, join or window does not keep this order.">
        <OrderKeyList {...field('orderBy')} />
      </Section>
    </FormBody>
  );
}
