import type { AnalyzedGem } from '@gemline/gems';
import { lazy, useState, type ReactElement } from 'react';
import { Boundary } from '../app/Boundary';
import { usePreview } from '../preview/store';
import { classNames, Select } from '../ui';
import { InputPane } from './InputPane';
import { NoRows, ObstacleNotice } from './Obstacle';
import { findObstacle } from './obstacles';
import { OutputPane } from './OutputPane';
import styles from './ResultsPanel.module.css';
import { ResultsSummary } from './toolbar/ResultsSummary';
import { ResultsTools, type Display } from './toolbar/ResultsTools';
import { useTableView } from './view/use-table-view';

const WindowChart = lazy(async () => ({ default: (await import('./chart/WindowChart')).WindowChart }));

/** One gem's rows. While it has none of its own, as when an expression is half typed, its input stands in. */
export function GemResults({ gem: { gem, inputs, outputs } }: { readonly gem: AnalyzedGem }): ReactElement {
  const [chosenRef, setChosenRef] = useState<string>();
  const [display, setDisplay] = useState<Display>({ input: false, chart: false });
  const evidence = usePreview((state) => (state.evidence?.gem === gem.id ? state.evidence : undefined));
  const outputRef = (outputs.find(({ ref }) => ref === chosenRef) ?? outputs.at(0))?.ref;
  const hasOutput = usePreview((state) => outputRef !== undefined && state.outputs.has(outputRef));
  const ref = (hasOutput ? outputRef : inputs.at(0)?.ref) ?? '';
  const summary = usePreview((state) => state.outputs.get(ref));
  const obstacle = usePreview((state) =>
    hasOutput ? undefined : findObstacle(state.analysis.pipeline, state.diagnostics, gem.id),
  );
  const isStale = usePreview((state) => state.progress !== undefined && !state.progress.upToDate.has(gem.id));

  const evidenceRows = hasOutput && evidence?.resultId === summary?.id ? evidence?.rows : undefined;
  const view = useTableView(ref, !hasOutput, evidenceRows);
  const hasWindows = view.page?.allColumns.some((column) => column.windowed) ?? false;
  const shown = {
    input: display.input && hasOutput && inputs.length > 0,
    chart: display.chart && hasWindows && !evidenceRows,
  };
  const title = hasOutput || !summary ? gem.id : `Input of ${gem.id}`;

  return (
    <>
      <div className={styles.bar}>
        <h2 className={classNames(styles.title, 'truncate')}>{title}</h2>
        {outputs.length > 1 && (
          <Select
            size="sm"
            aria-label="Output"
            className={styles.port}
            value={outputRef ?? ''}
            options={outputs.map(({ ref, port = ref }) => ({ value: ref, label: port }))}
            onChange={setChosenRef}
          />
        )}
        <ResultsSummary summary={summary} page={view.page} />
        {summary && (
          <ResultsTools
            view={view}
            display={shown}
            hasInput={hasOutput && inputs.length > 0}
            hasWindows={hasWindows}
            onDisplay={setDisplay}
          />
        )}
      </div>
      {summary ? (
        <div className={classNames(styles.panes, isStale && styles.stale)}>
          {shown.input && <InputPane refs={inputs.map((input) => input.ref)} />}
          {shown.chart ? (
            <Boundary name="The chart">
              <WindowChart outputRef={ref} columns={view.page?.allColumns ?? []} preferred={view.spec.window?.column} />
            </Boundary>
          ) : (
            <OutputPane label={hasOutput ? `Rows of ${ref}` : title} view={view} summary={summary} />
          )}
        </div>
      ) : (
        <NoRows gem={gem.id} obstacle={obstacle} />
      )}
      {summary && obstacle && <ObstacleNotice gem={gem.id} obstacle={obstacle} />}
    </>
  );
}
