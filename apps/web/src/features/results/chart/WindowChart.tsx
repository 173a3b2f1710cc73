import { counted } from '@gemline/gems';
import { Chart, LinearScale, LineController, LineElement, PointElement, Tooltip } from 'chart.js';
import { ChartLine, ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { useAnswer } from '../../../state';
import { classNames, EmptyState, IconButton, Loading, Select } from '../../../ui';
import { PARTITIONS_PER_CHART, type ChartData } from '../../../workers/protocol/chart';
import type { TableView } from '../view/use-table-view';
import { chartConfig, seriesName } from './chart-config';
import styles from './WindowChart.module.css';

Chart.register(LineController, LineElement, PointElement, LinearScale, Tooltip);

function draw(canvas: HTMLCanvasElement, data: ChartData): { destroy(): void } {
  const color = (token: string): string => {
    canvas.style.color = `var(${token})`;
    return getComputedStyle(canvas).color;
  };
  return new Chart(canvas, chartConfig(data, color, getComputedStyle(canvas).fontFamily));
}

function LineChart({ data }: { readonly data: ChartData }): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    let chart = draw(element, data);
    const themeWatcher = new MutationObserver(() => {
      chart.destroy();
      chart = draw(element, data);
    });
    themeWatcher.observe(document.documentElement, { attributeFilter: ['data-theme'] });
    return () => {
      themeWatcher.disconnect();
      chart.destroy();
    };
  }, [data]);
  return (
    <div className={styles.canvas}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={`${data.column} along ${data.axis.title}, ${counted(data.series.length, 'line')}`}
      />
    </div>
  );
}

interface ColumnChartProps {
  readonly outputRef: string;
  readonly column: string;
  readonly choices: readonly string[];
  onChoose(column: string): void;
}

function caveats({ thinned, unplacedRows, axis }: ChartData): string {
  const unplaced = unplacedRows > 0 && `Not drawn: ${counted(unplacedRows, 'row')} without a value for ${axis.title}.`;
  return [unplaced, thinned && 'Long lines keep the highs and lows of each stretch.'].filter(Boolean).join(' ');
}

function Pager({ data, onTurn }: { readonly data: ChartData; onTurn(firstPartition: number): void }): ReactElement {
  const { firstPartition, partitionCount, series } = data;
  const end = firstPartition + series.length;
  return (
    <div className={styles.pager}>
      <IconButton
        size="sm"
        icon={ChevronLeft}
        label="Previous partitions"
        disabled={firstPartition === 0}
        onClick={() => onTurn(firstPartition - PARTITIONS_PER_CHART)}
      />
      <span role="status">
        {firstPartition + 1}–{end} of {partitionCount.toLocaleString('en-US')}
      </span>
      <IconButton
        size="sm"
        icon={ChevronRight}
        label="Next partitions"
        disabled={end === partitionCount}
        onClick={() => onTurn(end)}
      />
    </div>
  );
}

function ColumnChart({ outputRef, column, choices, onChoose }: ColumnChartProps): ReactElement {
  const [firstPartition, setFirstPartition] = useState(0);
  const request = useMemo(() => ({ ref: outputRef, column, firstPartition }), [outputRef, column, firstPartition]);
  const { answer: data, error } = useAnswer('chart', outputRef, request);
  if (error !== undefined) {
    return (
      <EmptyState icon={ChartLine} tone="error" title="The chart cannot be drawn">
        {error}
      </EmptyState>
    );
  }
  if (!data) return <Loading label="Drawing the chart" />;
  if (data.partitionCount === 0) return <EmptyState icon={ChartLine} title="No rows to chart" />;
  return (
    <div className={styles.chart}>
      <div className={styles.plot}>
        <LineChart data={data} />
        <p className={styles.caveats}>{caveats(data)}</p>
      </div>
      <div className={styles.side}>
        <Select size="sm" aria-label="Charted column" value={column} options={choices} onChange={onChoose} />
        <p className={classNames(styles.keys, 'truncate')}>{data.series[0].keys.map(({ name }) => name).join(', ')}</p>
        <ul aria-label="Partitions" tabIndex={0} className={styles.legend}>
          {data.series.map((series, index) => (
            <li key={index} title={`${seriesName(series)}: ${counted(series.rowCount, 'row')}`}>
              <span className={styles.stroke} style={{ background: `var(--series-${index + 1})` }} />
              <span className="truncate">{seriesName(series)}</span>
            </li>
          ))}
        </ul>
        {data.partitionCount > PARTITIONS_PER_CHART && <Pager data={data} onTurn={setFirstPartition} />}
      </div>
    </div>
  );
}

/** A numeric column along the window's order, one line per partition. It starts with the active cell's column. */
export function WindowChart({ view: { spec, page, cursor } }: { readonly view: TableView }): ReactElement {
  const [chosen, setChosen] = useState(spec.window?.column ?? (cursor && page?.columns.at(cursor.column)?.name));
  const numeric = (page?.allColumns ?? []).filter((column) => column.numeric && column.unavailable === undefined);
  const column =
    numeric.find(({ name }) => name === chosen) ?? numeric.find(({ windowed }) => windowed) ?? numeric.at(-1);
  if (column)
    return (
      <ColumnChart
        outputRef={spec.ref}
        column={column.name}
        choices={numeric.map(({ name }) => name)}
        onChoose={setChosen}
      />
    );
  return (
    <EmptyState icon={ChartLine} title="Nothing to chart">
      A chart needs a column of numbers, and this gem gives none.
    </EmptyState>
  );
}
