import { pathKey, type ConfigPath } from '@gemline/gems';
import type { ReactElement, ReactNode } from 'react';
import { Field } from '../../../ui';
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
