import { freeName, type Parameter, type Pipeline } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useAnalysis, useEditorInstance } from '../../state';
import {
  Captioned,
  Columns,
  ConfigField,
  FormBody,
  FormContext,
  Section,
  SelectField,
  SuggestingControl,
  TypeControl,
  typingPath,
} from './fields';
import { fieldsOf, orElse } from './fields/binding';
import { RowList } from './lists';
import { SafeInput } from './source/SafeInput';
import { parameterGuard } from './source/secret-guards';

const TIME_ZONES = [...new Set(['UTC', ...Intl.supportedValuesOf('timeZone')])];
const SPARK_VERSIONS = [
  { value: '4', label: 'Spark 4' },
  { value: '3.5', label: 'Spark 3.5' },
] as const;

export function PipelineSettings(): ReactElement {
  const editor = useEditorInstance();
  const analysis = useAnalysis();
  const { parameters = [] } = analysis.pipeline;
  // The analysis's pipeline lacks the latest positions and notes, so only these two parts are taken from it.
  const onChange = ({ settings, parameters }: Pipeline): void =>
    editor.getState().edit((pipeline) => ({ ...pipeline, settings, parameters }), { coalesce: typingPath() });
  const pipelineField = fieldsOf({ path: [], value: analysis.pipeline, onChange });
  const setting = fieldsOf(pipelineField('settings'));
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
            <SuggestingControl options={TIME_ZONES} {...setting('timeZone')} />
          </ConfigField>
          <SelectField label="Export for" options={SPARK_VERSIONS} {...orElse(setting('sparkVersion'), '4')} />
        </Columns>
        <Section title="Parameters" hint={usage}>
          <RowList {...orElse(pipelineField('parameters'), [])} noun="parameter" blank={blank} cards>
            {({ item, name: label, field }) => (
              <>
                <Captioned caption="Name">
                  <SafeInput
                    {...field('name')}
                    guard={parameterGuard((name) => ({ ...item, name }))}
                    label={`${label} name`}
                    placeholder="name"
                  />
                </Captioned>
                <Captioned caption="Type">
                  <TypeControl {...field('type')} label={`${label} type`} />
                </Captioned>
                <Captioned caption="Default">
                  <SafeInput
                    {...field('default')}
                    value={String(item.default)}
                    guard={parameterGuard((text) => ({ ...item, default: text }))}
                    label={`${label} default`}
                    placeholder="default value"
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
