import type { Cell, ColumnDeclaration, GemConfig } from '@gemline/gems';
import { ChevronLeft, ChevronRight, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button, IconButton } from '../../../ui';
import { CellInput, FormBody, Problems, Section, type FormProps } from '../fields';
import { DeclarationList } from '../lists';
import styles from './TableForm.module.css';

type TableConfig = GemConfig<'Table'>;

const PAGE_ROWS = 25;

/** Cells follow their column when it is moved, copied or removed. A column that was edited is a new object in its old place. */
function withColumns(config: TableConfig, columns: ColumnDeclaration[]): TableConfig {
  const sources = columns.map((column, index) =>
    config.columns.includes(column) ? config.columns.indexOf(column) : index,
  );
  if (sources.length >= config.columns.length && sources.every((source, index) => source === index))
    return { ...config, columns };
  return {
    ...config,
    columns: columns.map((column) => ({ ...column })),
    rows: config.rows.map((cells) => sources.map((source) => cells[source] ?? null)),
  };
}

export function TableForm({ config, onChange }: FormProps<'Table'>): ReactElement {
  const { columns, rows } = config;
  const [wantedPage, setPage] = useState(0);
  const lastPage = Math.max(0, Math.ceil(rows.length / PAGE_ROWS) - 1);
  const page = Math.min(wantedPage, lastPage);
  const first = page * PAGE_ROWS;
  const shown = rows.slice(first, first + PAGE_ROWS);

  const setCell = (row: number, column: number, cell: Cell): void => {
    const cells = Array.from(
      { length: Math.max(columns.length, rows[row].length) },
      (_, index) => rows[row][index] ?? null,
    );
    onChange({ ...config, rows: rows.with(row, cells.with(column, cell)) });
  };
  const addRow = (): void => {
    onChange({ ...config, rows: [...rows, columns.map(() => null)] });
    setPage(Math.floor(rows.length / PAGE_ROWS));
  };

  return (
    <FormBody>
      <Section title="Columns">
        <DeclarationList path={['columns']} value={columns} onChange={(next) => onChange(withColumns(config, next))} />
      </Section>
      <Section title="Rows" hint="An empty cell is null. Two single quotes are empty text.">
        {shown.length > 0 && (
          <div className={styles.scroller}>
            <table className={styles.cells}>
              <thead>
                <tr>
                  <th scope="col">#</th>
                  {columns.map(({ name }, index) => (
                    <th key={index} scope="col">
                      {name || '(no name)'}
                    </th>
                  ))}
                  <td />
                </tr>
              </thead>
              <tbody>
                {shown.map((cells, offset) => {
                  const row = first + offset;
                  return (
                    <tr key={row}>
                      <th scope="row">{row + 1}</th>
                      {columns.map(({ name }, column) => (
                        <td key={column}>
                          <CellInput
                            path={['rows', row, column]}
                            label={`Row ${row + 1}, ${name}`}
                            value={cells[column] ?? null}
                            onChange={(cell) => setCell(row, column, cell)}
                          />
                        </td>
                      ))}
                      <td>
                        <Button
                          variant="ghost"
                          size="sm"
                          icon={Trash2}
                          aria-label={`Remove row ${row + 1}`}
                          onClick={() => onChange({ ...config, rows: rows.toSpliced(row, 1) })}
                        />
                      </td>
                    </tr>
                  );
                })}
              </tbody>
            </table>
          </div>
        )}
        <Problems path={['rows']} />
        <div className={styles.footer}>
          <Button size="sm" icon={Plus} disabled={columns.length === 0} onClick={addRow}>
            Add row
          </Button>
          {lastPage > 0 && (
            <>
              <span>
                {first + 1} to {first + shown.length} of {rows.length}
              </span>
              <IconButton
                size="sm"
                icon={ChevronLeft}
                label="Earlier rows"
                disabled={page === 0}
                onClick={() => setPage(page - 1)}
              />
              <IconButton
                size="sm"
                icon={ChevronRight}
                label="Later rows"
                disabled={page === lastPage}
                onClick={() => setPage(page + 1)}
              />
            </>
          )}
        </div>
      </Section>
    </FormBody>
  );
}
