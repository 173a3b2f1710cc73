import type { ReactElement } from 'react';
import { FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { OrderKeyList } from '../lists/OrderKeyList';

export function OrderByForm({ config, onChange }: FormProps<'OrderBy'>): ReactElement {
  return (
    <FormBody>
      <Section title="Sort by" hint="A later grouping, join or window does not keep this order.">
        <OrderKeyList items={config.orderBy} onChange={(orderBy) => onChange({ ...config, orderBy })} />
      </Section>
    </FormBody>
  );
}
