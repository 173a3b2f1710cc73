import { pathKey, type ConfigPath } from '@gemline/gems';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import { Checkbox, Field, Select, type Option } from '../../../ui';
import type { Binding } from './binding';
import { ColumnNameInput } from './ColumnNameInput';
import { ColumnSelect, NumberControl, TextControl } from './controls';
import { Problems } from './Problems';

interface ConfigFieldProps {
  readonly path: ConfigPath;
  readonly label: ReactNode;
  readonly hint?: ReactNode;
  /** One control. */
  readonly children: ReactNode;
}

/** A labelled control of a gem's config, with its errors below it. */
export function ConfigField({ path, label, hint, children }: ConfigFieldProps): ReactElement {
  return (
    <div data-path={pathKey(path)}>
      <Field label={label} hint={hint}>
        {children}
      </Field>
      <Problems path={path} />
    </div>
  );
}

type Labelled<Props> = Omit<Props, 'label'> & Pick<ConfigFieldProps, 'label' | 'hint'>;

/** Makes a control into a field with a label above it and its errors below. */
export function labelled<Props extends { path: ConfigPath }>(
  Control: ComponentType<Props>,
): ComponentType<Labelled<Props>> {
  return function LabelledControl({ label, hint, ...rest }) {
    const props = rest as unknown as Props;
    return (
      <ConfigField path={props.path} label={label} hint={hint}>
        <Control {...props} />
      </ConfigField>
    );
  };
}

export const TextField = labelled(TextControl);
export const NumberField = labelled(NumberControl);
export const ColumnNameField = labelled(ColumnNameInput);

export function SelectField<Value extends string>({
  path,
  label,
  hint,
  ...select
}: Labelled<Binding<Value>> & {
  readonly options: readonly (NoInfer<Value> | Option<NoInfer<Value>>)[];
}): ReactElement {
  return (
    <ConfigField path={path} label={label} hint={hint}>
      <Select {...select} />
    </ConfigField>
  );
}

export function CheckboxField({ label, value, onChange }: Binding<boolean> & { readonly label: string }): ReactElement {
  return <Checkbox label={label} checked={value} onChange={(checked) => onChange(checked)} />;
}

export const ColumnField = labelled(ColumnSelect);
