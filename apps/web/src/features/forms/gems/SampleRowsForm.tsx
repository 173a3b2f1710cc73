import type { ReactElement } from 'react';
import { ConfigField } from '../fields/ConfigField';
import { NumberControl } from '../fields/controls';
import { Columns, FormBody, Hint } from '../fields/layout';
import type { FormProps } from '../form-props';

export function SampleRowsForm({ config, onChange }: FormProps<'SampleRows'>): ReactElement {
  return (
    <FormBody>
      <Columns>
        <ConfigField path={['fraction']} label="Fraction, from 0 to 1">
          <NumberControl
            path={['fraction']}
            value={config.fraction}
            onChange={(fraction) => fraction !== undefined && onChange({ ...config, fraction })}
          />
        </ConfigField>
        <ConfigField path={['seed']} label="Seed">
          <NumberControl
            path={['seed']}
            value={config.seed}
            onChange={(seed) => seed !== undefined && onChange({ ...config, seed })}
          />
        </ConfigField>
      </Columns>
      <Hint>
        Which rows Spark picks also depends on how the data is partitioned, so a run may keep other rows than the
        preview.
      </Hint>
    </FormBody>
  );
}
