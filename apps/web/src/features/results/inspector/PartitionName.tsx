import { Fragment, type ReactElement } from 'react';
import type { PartitionKey } from '../../../workers/protocol/page';

export function PartitionName({ keys }: { readonly keys: readonly PartitionKey[] }): ReactElement {
  if (keys.length === 0) return <b>All rows</b>;
  return (
    <>
      {keys.map(({ name, value }, index) => (
        <Fragment key={index}>
          {index > 0 && ', '}
          {name}{' '}
          {value === null ? (
            <i>is null</i>
          ) : (
            <>
              = <b>{value || "''"}</b>
            </>
          )}
        </Fragment>
      ))}
    </>
  );
}
