import { quoteName, sameName, type Field, type Schema } from '@gemline/expr';
import { findOutput, isBlank, kindOf, type Analysis, type ConfigPath, type Pipeline } from '@gemline/gems';
import {
  changeColumns,
  CONVERSIONS,
  familyOf,
  fillDown,
  filterRows,
  groupByColumn,
  printShape,
  renameColumn,
  sortRowsBy,
  splitColumn,
  startRule,
  startShape,
  suits,
  valueSql,
  type GridEdit,
} from '@gemline/gems/internal';
import {
  ArrowDownWideNarrow,
  ChevronRight,
  Filter,
  Group,
  PaintBucket,
  Pencil,
  Scissors,
  Shapes,
  Trash2,
  type LucideIcon,
} from 'lucide-react';
import { useState, type FormEvent, type ReactElement } from 'react';
import { useEditorInstance } from '../../../state/document/provider';
import type { Editor } from '../../../state/document/store';
import { useAnalysis, usePreview } from '../../../state/preview/store';
import { Button, Field as FormField, Menu, TextInput, type MenuItem } from '../../../ui';
import type { GridColumn } from '../../../workers/protocol/page';
import styles from './ColumnDetails.module.css';

function outputOf(analysis: Analysis, ref: string): Schema | undefined {
  const found = findOutput(analysis, ref);
  return found && !kindOf(found.gem.gem).sink ? found.output.plan.schema : undefined;
}

/** A column of an output below which a gem can be added. */
export function useGridField(ref: string, name: string): Field | undefined {
  return usePreview(({ analysis }) => outputOf(analysis, ref)?.find((field) => field.name === name));
}

/** One step of undo. The gem's form opens, at `path` if there is more to fill in. */
export function applyGridEdit(editor: Editor, change: (pipeline: Pipeline) => GridEdit, path: ConfigPath = []): void {
  const { pipeline, edit, focusField } = editor.getState();
  const edited = change(pipeline);
  edit(() => edited.pipeline);
  focusField(edited.gem, path);
}

const DELIMITERS = ['@', ';', '|', ', ', ',', ' - ', ' ', '/', '-', '_', ':', '.'];

/** Asks for a name or a value in the place of the list. */
function Prompt({
  label,
  initial,
  refusal,
  onSubmit,
}: {
  label: string;
  initial: string;
  refusal(text: string): string | undefined;
  onSubmit(text: string): void;
}): ReactElement {
  const [text, setText] = useState(initial);
  const error = text === initial ? undefined : refusal(text);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (text !== initial && !error) onSubmit(text);
  };
  return (
    <form className={styles.prompt} onSubmit={submit}>
      <FormField label={label} error={error}>
        <TextInput mono autoFocus value={text} onChange={setText} onFocus={(event) => event.target.select()} />
      </FormField>
      <Button type="submit" variant="primary" size="sm" disabled={text === initial || error !== undefined}>
        Apply
      </Button>
    </form>
  );
}

interface ColumnEditsProps {
  readonly outputRef: string;
  readonly column: GridColumn;
  onDone(): void;
}

/** What can be done to a column for good: each adds a gem below the rows on show, or changes the one that gives them. */
export function ColumnEdits({ outputRef: ref, column, onDone }: ColumnEditsProps): ReactElement | undefined {
  const editor = useEditorInstance();
  const analysis = useAnalysis();
  const field = useGridField(ref, column.name);
  const [asking, setAsking] = useState<'name' | 'fill'>();
  const schema = outputOf(analysis, ref);
  if (!field || !schema) return undefined;

  const { name } = field;
  const [sql, family] = [quoteName(name), familyOf(field.type)];
  const apply = (change: (pipeline: Pipeline) => GridEdit, path?: ConfigPath) => () => {
    onDone();
    applyGridEdit(editor, change, path);
  };
  const replaceBy = (expression: string): (() => void) =>
    apply((pipeline) => changeColumns(pipeline, ref, { action: 'add', target: name, expression }));
  const fillWith = (value: string | undefined): (() => void) =>
    replaceBy(`coalesce(${family === 'text' ? `nullif(${sql}, '')` : sql}, ${value})`);

  if (asking === 'name') {
    const isTaken = (text: string): boolean =>
      schema.some((other) => other !== field && sameName(other.name, text.trim()));
    const refusal = (text: string): string | undefined =>
      isBlank(text) ? 'Give it a name.' : isTaken(text) ? 'Another column has this name.' : undefined;
    return (
      <Prompt
        label="New name"
        initial={name}
        refusal={refusal}
        onSubmit={(text) => apply((pipeline) => renameColumn(analysis, pipeline, ref, name, text.trim()))()}
      />
    );
  }
  if (asking === 'fill') {
    const refusal = (text: string): string | undefined =>
      valueSql(text, family) ? undefined : `This is no ${family}.`;
    return (
      <Prompt
        label="Fill the gaps with"
        initial=""
        refusal={refusal}
        onSubmit={(text) => fillWith(valueSql(text, family))()}
      />
    );
  }

  const action = (label: string, icon: LucideIcon, onClick: () => void, disabled = false): ReactElement => (
    <Button variant="ghost" icon={icon} disabled={disabled} onClick={onClick}>
      {label}
    </Button>
  );
  const submenu = (label: string, icon: LucideIcon, items: MenuItem[], disabled = false): ReactElement => (
    <Menu
      side="right"
      align="start"
      items={items}
      trigger={
        <Button variant="ghost" icon={icon} disabled={disabled}>
          {label}
          <ChevronRight size={13} aria-hidden className={styles.more} />
        </Button>
      }
    />
  );
  const sort = (direction: 'asc' | 'desc'): (() => void) =>
    apply((pipeline) => sortRowsBy(pipeline, ref, name, direction));
  const conversions = CONVERSIONS.filter((shape) => suits(shape, family)).map((shape) => ({
    label: shape.label,
    onSelect: replaceBy(printShape(startShape(shape, sql))),
  }));
  const delimiter = DELIMITERS.find((mark) => column.longestText.includes(mark)) ?? ',';
  return (
    <div className={styles.edits} role="group" aria-label="Change the pipeline">
      <p>Change the pipeline</p>
      {action(
        'Filter…',
        Filter,
        apply((pipeline) => filterRows(pipeline, ref, name, startRule(sql, family)), ['condition']),
      )}
      {submenu(
        'Sort',
        ArrowDownWideNarrow,
        [
          { label: 'Smallest first', onSelect: sort('asc') },
          { label: 'Largest first', onSelect: sort('desc') },
        ],
        !column.sortable,
      )}
      {action('Rename…', Pencil, () => setAsking('name'))}
      {submenu('Change type', Shapes, conversions)}
      {action(
        'Split…',
        Scissors,
        apply((pipeline) => splitColumn(pipeline, ref, name, schema, delimiter), ['parts', 0, 'name']),
        family !== 'text',
      )}
      {submenu('Fill gaps', PaintBucket, [
        family === 'number' && { label: 'With zero', onSelect: fillWith('0') },
        family !== 'other' && { label: 'With a value…', movesFocus: true, onSelect: () => setAsking('fill') },
        {
          label: 'With the last known value',
          onSelect: apply((pipeline) => fillDown(pipeline, ref, name, schema), ['partitionBy']),
        },
      ])}
      {action(
        'Group by',
        Group,
        apply((pipeline) => groupByColumn(pipeline, ref, name)),
        !column.sortable,
      )}
      {action(
        'Drop',
        Trash2,
        apply((pipeline) => changeColumns(pipeline, ref, { action: 'drop', column: name })),
        schema.length === 1,
      )}
    </div>
  );
}
