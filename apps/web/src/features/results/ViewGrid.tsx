import { Bug, EyeOff, Rows3, SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { usePreview } from '../../state';
import { Button, EmptyState, Loading } from '../../ui';
import { DataGrid, hidesAllColumns } from './grid/DataGrid';
import type { TableView } from './view/use-table-view';

function WhyEmpty({ view: { spec, page, setHidden } }: { readonly view: TableView }): ReactElement {
  const summary = usePreview((state) => state.outputs.get(spec.ref));
  if (summary?.unavailable !== undefined) {
    return (
      <EmptyState icon={EyeOff} tone="warning" title="These rows are not previewed">
        {summary.unavailable}
      </EmptyState>
    );
  }
  if (page && hidesAllColumns(page)) {
    const showAll = (
      <Button size="sm" onClick={() => setHidden([])}>
        Show all columns
      </Button>
    );
    return <EmptyState icon={EyeOff} title="All columns are hidden" actions={showAll} />;
  }
  if (spec.find && summary?.rowCount) return <EmptyState icon={SearchX} title={`No row holds “${spec.find}”`} />;
  return (
    <EmptyState icon={Rows3} title="No rows">
      {summary?.sampled && 'None in the sample, that is. The full data may have some.'}
    </EmptyState>
  );
}

/** A view's grid, or what stands in for it until its first page comes. */
export function ViewGrid({ label, view }: { readonly label: string; readonly view: TableView }): ReactElement {
  if (view.error !== undefined) {
    return (
      <EmptyState icon={Bug} tone="error" title="These rows cannot be shown">
        {view.error}
      </EmptyState>
    );
  }
  if (!view.page) return <Loading label="Reading the rows" />;
  return <DataGrid label={label} view={view} page={view.page} whenEmpty={<WhyEmpty view={view} />} />;
}
