import { freeName, type Parameter, type Pipeline } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useEditor } from '../../state/document/store';
import { useAnalysis } from '../../state/preview/store';
import { Select } from '../../ui';
import { ConfigField } from './fields/ConfigField';
import { SuggestingControl, TypeControl } from './fields/controls';
import { typingPath } from './fields/focus-path';
import { FormContext } from './fields/form-context';
import { Captioned, Columns, FormBody, Section } from './fields/layout';
import { RowList } from './lists/RowList';
import { SafeInput } from './source/SafeInput';
import { parameterGuard } from './source/secret-guards';

const TIME_ZONES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];
const SPARK_VERSIONS = [
  { value: '4', label: 'Spark 4' },
  { value: '3.5', label: 'Spark 3.5' },
] as const;

export function PipelineSettings(): ReactElement {
  const analysis = useAnalysis();
  const { settings, parameters = [] } = analysis.pipeline;
  const change = (part: Partial<Pipeline>): void =>
    useEditor.getState().edit((pipeline) => ({ ...pipeline, ...part }), { coalesce: typingPath() });
  const diagnostics = analysis.diagnostics.filter(({ gem }) => gem === undefined);
  const blank: Parameter = {
    name: freeName(
      'parameter',
      parameters.map(({ name }) => name),
    ),
    type: 'string',
    default: '',
  };
  const usage = (
    <>
      Write <code>:name</code> in an expression, or <code>{'${name}'}</code> in a path. The preview uses the default,
      and the exported job takes another value as an argument.
    </>
  );
  return (
    <FormContext value={{ diagnostics, fields: new Map(), inputs: [] }}>
      <FormBody>
        <Columns widths="3fr 2fr">
          <ConfigField path={['settings', 'timeZone']} label="Time zone">
            <SuggestingControl
              path={['settings', 'timeZone']}
              options={TIME_ZONES}
              value={settings.timeZone}
              onChange={(timeZone) => change({ settings: { ...settings, timeZone } })}
            />
          </ConfigField>
          <ConfigField path={['settings', 'sparkVersion']} label="Export for">
            <Select
              options={SPARK_VERSIONS}
              value={analysis.sparkVersion}
              onChange={(sparkVersion) => change({ settings: { ...settings, sparkVersion } })}
            />
          </ConfigField>
        </Columns>
        <Section title="Parameters" hint={usage}>
          <RowList
            path={['parameters']}
            noun="parameter"
            items={parameters}
            blank={blank}
            cards
            onChange={(next) => change({ parameters: next })}
          >
            {({ item, name: label, at, set }) => (
              <>
                <Captioned caption="Name">
                  <SafeInput
                    guard={parameterGuard((name) => ({ ...item, name }))}
                    path={at('name')}
                    label={`${label} name`}
                    placeholder="name"
                    value={item.name}
                    onChange={(name) => set({ ...item, name })}
                  />
                </Captioned>
                <Captioned caption="Type">
                  <TypeControl
                    path={at('type')}
                    label={`${label} type`}
                    value={item.type}
                    onChange={(type) => set({ ...item, type })}
                  />
                </Captioned>
                <Captioned caption="Default">
                  <SafeInput
                    guard={parameterGuard((text) => ({ ...item, default: text }))}
                    path={at('default')}
                    label={`${label} default`}
                    placeholder="default value"
                    value={String(item.default)}
                    onChange={(text) => set({ ...item, default: text })}
                  />
                </Captioned>
              </>
            )}
          </RowList>
        </Section>
      </FormBody>
    </FormContext>
  );
}
