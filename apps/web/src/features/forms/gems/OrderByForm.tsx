import type { ReactElement } from 'react';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../fields/binding';
import { OrderKeyList } from '../lists/OrderKeyList';

export function OrderByForm({ field }: FormProps<'OrderBy'>): ReactElement {
  return (
    <FormBody>
      <Section title="Sort by" hint="A later grouping, join or window does not keep this order.">
        <OrderKeyList {...field('orderBy')} />
      </Section>
    </FormBody>
  );
}
