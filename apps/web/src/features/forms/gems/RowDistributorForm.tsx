import { freeName } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Checkbox } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { ConfigField } from '../fields/ConfigField';
import { TextControl } from '../fields/controls';
import { Captioned, FormBody, Section } from '../fields/layout';
import type { FormProps } from '../form-props';
import { RowList } from '../lists/RowList';

export function RowDistributorForm({ config, onChange }: FormProps<'RowDistributor'>): ReactElement {
  const { outputs, otherwise } = config;
  const taken = [...outputs.map(({ name }) => name), otherwise ?? ''];
  return (
    <FormBody>
      <Section title="Outputs" hint="A row goes to every output whose condition is true.">
        <RowList
          path={['outputs']}
          noun="output"
          items={outputs}
          blank={{ name: freeName('matched', taken), condition: '' }}
          cards
          onChange={(next) => onChange({ ...config, outputs: next })}
        >
          {({ item, name: label, at, set }) => (
            <>
              <Captioned caption="Name">
                <TextControl
                  path={at('name')}
                  label={`${label} name`}
                  placeholder="output name"
                  value={item.name}
                  onChange={(name) => set({ ...item, name })}
                />
              </Captioned>
              <Captioned caption="When">
                <ExpressionField
                  path={at('condition')}
                  label={`${label} condition`}
                  placeholder="amount > 100"
                  value={item.condition}
                  onChange={(condition) => set({ ...item, condition })}
                />
              </Captioned>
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
        {otherwise !== undefined && (
          <ConfigField path={['otherwise']} label="Name of that output">
            <TextControl
              path={['otherwise']}
              value={otherwise}
              onChange={(name) => onChange({ ...config, otherwise: name })}
            />
          </ConfigField>
        )}
      </Section>
    </FormBody>
  );
}
