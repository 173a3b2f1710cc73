import { defaultDriver, formatNamed, isTableFormat, type OptionsConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { Columns } from '../fields';
import { fieldsOf, type Binding } from '../fields/binding';
import { SafeField } from './SafeInput';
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
  const { options = {} } = config;
  const field = fieldsOf<Located>({ path: [], value: config, onChange });
  const format = formatNamed(config.format);
  const option = (name: string): string => String(options[name] ?? '');
  const setOption = (name: string, value: string): void => {
    const entries = Object.entries({ ...options, [name]: value }).filter((entry) => entry[0] !== name || value !== '');
    onChange({ ...config, options: Object.fromEntries(entries) });
  };
  const bound = (name: string): Binding<string> => ({
    path: ['options', name],
    value: option(name),
    onChange: (value) => setOption(name, value),
  });
  const isTable = isTableFormat(format);

  return (
    <>
      {format === 'jdbc' && (
        <SafeField label="JDBC URL" placeholder="jdbc:postgresql://host:5432/shop" {...bound('url')} />
      )}
      <SafeField
        label={isTable ? 'Table' : label}
        hint="${name} stands for a pipeline parameter."
        placeholder={isTable ? 'sales.orders' : placeholder}
        {...field('path')}
      />
      {format === 'jdbc' && (
        <>
          <Columns>
            <SafeField label="User" {...bound('user')} />
            <SafeField
              label="Password variable"
              hint="Its name, not the password."
              guard={VARIABLE_GUARD}
              path={['options', 'password']}
              placeholder="DB_PASSWORD"
              value={/^\$\{env:(\w+)\}$/.exec(option('password'))?.[1] ?? ''}
              onChange={(name) => setOption('password', name && `\${env:${name}}`)}
            />
          </Columns>
          <SafeField label="Driver class" placeholder={defaultDriver(option('url'))} {...bound('driver')} />
        </>
      )}
    </>
  );
}
