import type { ReactElement } from 'react';
import { ConfigField } from '../fields/ConfigField';
import { NumberControl } from '../fields/controls';
import { FormBody } from '../fields/layout';
import type { FormProps } from '../form-props';

export function LimitForm({ config, onChange }: FormProps<'Limit'>): ReactElement {
  return (
    <FormBody>
      <ConfigField path={['count']} label="Rows to keep" hint="Without an OrderBy just above, Spark may pick any rows.">
        <NumberControl
          path={['count']}
          value={config.count}
          onChange={(count) => count !== undefined && onChange({ ...config, count })}
        />
      </ConfigField>
    </FormBody>
  );
}
