import { Compass } from 'lucide-react';
import type { ReactElement } from 'react';
import { Page } from '../../ui/page/Page';
import { navigate, useTitle } from '../../ui/page/router';
import { Button, EmptyState } from '../../ui';
import { FilesView } from './FilesView';
import { PipelinesView } from './PipelinesView';
import { TrashView } from './TrashView';

const VIEWS = new Map([
  ['/', PipelinesView],
  ['/files', FilesView],
  ['/trash', TrashView],
]);

function NotFound(): ReactElement {
  useTitle('Not found');
  const actions = <Button onClick={() => navigate('/')}>See all pipelines</Button>;
  return (
    <EmptyState icon={Compass} title="There is no such page" actions={actions}>
      The address may be mistyped or cut short.
    </EmptyState>
  );
}

export function HomePage({ path }: { readonly path: string }): ReactElement {
  const View = VIEWS.get(path) ?? NotFound;
  return (
    <Page>
      <View />
    </Page>
  );
}
