import { defaultDriver, formatNamed, isTableFormat, type OptionsConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Columns, ConfigField } from '../fields';
import { SafeInput } from './SafeInput';
import { VARIABLE_GUARD } from './secret-guards';

interface Located {
  readonly format: string;
  readonly path: string;
  readonly options?: OptionsConfig;
}

interface LocationFieldsProps<Config extends Located> {
  readonly config: Config;
  /** Of the field for a path, where the format has one. */
  readonly label: string;
  readonly placeholder: string;
  onChange(config: Config): void;
}

/** Where a job reads or writes: a path, a catalog table, or a database and its table. */
export function LocationFields<Config extends Located>(props: LocationFieldsProps<Config>): ReactElement {
  const { config, label, placeholder, onChange } = props;
  const { path, options = {} } = config;
  const format = formatNamed(config.format);
  const option = (name: string): string => String(options[name] ?? '');
  const setOption = (name: string, value: string): void => {
    const entries = Object.entries({ ...options, [name]: value }).filter((entry) => entry[0] !== name || value !== '');
    onChange({ ...config, options: Object.fromEntries(entries) });
  };
  const text = (name: string, example?: string): ReactElement => (
    <SafeInput
      path={['options', name]}
      placeholder={example}
      value={option(name)}
      onChange={(value) => setOption(name, value)}
    />
  );
  const isTable = isTableFormat(format);

  return (
    <>
      {format === 'jdbc' && (
        <ConfigField path={['options', 'url']} label="JDBC URL">
          {text('url', 'jdbc:postgresql://host:5432/shop')}
        </ConfigField>
      )}
      <ConfigField path={['path']} label={isTable ? 'Table' : label} hint="${name} stands for a pipeline parameter.">
        <SafeInput
          path={['path']}
          placeholder={isTable ? 'sales.orders' : placeholder}
          value={path}
          onChange={(value) => onChange({ ...config, path: value })}
        />
      </ConfigField>
      {format === 'jdbc' && (
        <>
          <Columns>
            <ConfigField path={['options', 'user']} label="User">
              {text('user')}
            </ConfigField>
            <ConfigField path={['options', 'password']} label="Password variable" hint="Its name, not the password.">
              <SafeInput
                guard={VARIABLE_GUARD}
                path={['options', 'password']}
                placeholder="DB_PASSWORD"
                value={/^\$\{env:(\w+)\}$/.exec(option('password'))?.[1] ?? ''}
                onChange={(name) => setOption('password', name && `\${env:${name}}`)}
              />
            </ConfigField>
          </Columns>
          <ConfigField path={['options', 'driver']} label="Driver class">
            {text('driver', defaultDriver(option('url')))}
          </ConfigField>
        </>
      )}
    </>
  );
}
