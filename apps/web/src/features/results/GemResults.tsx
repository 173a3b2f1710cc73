import { counted, upstreamIds, type Diagnostic, type Pipeline } from '@gemline/gems';
import { lazy, useState, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { STALL_CODE, usePreview, type PreviewState } from '../../state';
import { classNames, Select } from '../../ui';
import { Boundary } from '../../ui/page/Boundary';
import { ColumnsMenu } from './columns/ColumnsMenu';
import { NoRows, ObstacleNotice } from './Obstacle';
import { OutputPane } from './OutputPane';
import styles from './ResultsPanel.module.css';
import { ResultsSummary } from './toolbar/ResultsSummary';
import { ResultsTools, type Display } from './toolbar/ResultsTools';
import { useTableView } from './view/use-table-view';
import { ViewGrid } from './ViewGrid';

/** What keeps a gem from having rows: its own problem if it has one, or else the first of a gem above it. */
function findObstacle(pipeline: Pipeline, diagnostics: readonly Diagnostic[], gem: string): Diagnostic | undefined {
  const obstacles = diagnostics.filter(({ severity, code }) => severity === 'error' || code === STALL_CODE);
  const upstream = upstreamIds(pipeline, gem);
  return (
    obstacles.find((obstacle) => obstacle.gem === gem) ??
    obstacles.find((obstacle) => obstacle.gem === undefined || upstream.has(obstacle.gem))
  );
}

/** The rows that the panel shows for a gem. */
interface ShownOutput {
  /** The gem's chosen output, or while that has no rows, its first input. */
  readonly ref: string;
  /** The chosen output, with rows or without. */
  readonly outputRef?: string;
  readonly isInput: boolean;
  /** False when not even the input has been previewed. */
  readonly hasResult: boolean;
  /** A slow preview is about to replace the rows. */
  readonly isStale: boolean;
  readonly obstacle?: Diagnostic;
  readonly evidenceRows?: readonly number[];
}

function shownOutput(state: PreviewState, gemId: string, chosenRef: string | undefined): ShownOutput {
  const { analysis, diagnostics, outputs, progress, evidence } = state;
  const gem = analysis.gems.get(gemId);
  const outputRef = (gem?.outputs.find(({ ref }) => ref === chosenRef) ?? gem?.outputs.at(0))?.ref;
  const isStale = progress !== undefined && !progress.upToDate.has(gemId);
  if (evidence?.gem === gemId && evidence.input && evidence.resultId === outputs.get(evidence.input.ref)?.id)
    return { ref: evidence.input.ref, outputRef, isInput: true, hasResult: true, isStale, evidenceRows: evidence.rows };
  if (outputRef !== undefined && outputs.has(outputRef)) {
    const hasEvidence = evidence?.gem === gemId && evidence.resultId === outputs.get(outputRef)?.id;
    const evidenceRows = hasEvidence ? evidence.rows : undefined;
    return { ref: outputRef, outputRef, isInput: false, hasResult: true, isStale, evidenceRows };
  }
  const ref = gem?.inputs.at(0)?.ref ?? '';
  const obstacle = findObstacle(analysis.pipeline, diagnostics, gemId);
  return { ref, outputRef, isInput: true, hasResult: outputs.has(ref), isStale, obstacle };
}

/** An ordinary edit changes none of it, so the grid is drawn once: when its new page comes. */
function useShownOutput(gemId: string, chosenRef: string | undefined): ShownOutput {
  return usePreview(useShallow((state) => shownOutput(state, gemId, chosenRef)));
}

/** What arrives at one of a gem's ports. */
function InputPane({ refs }: { readonly refs: readonly string[] }): ReactElement {
  const [chosen, setChosen] = useState<string>();
  const ref = refs.find((candidate) => candidate === chosen) ?? refs[0];
  const view = useTableView(ref, true);
  return (
    <div className={styles.input}>
      <ViewGrid label={`Input from ${ref}`} view={view} />
      <div className={styles.footer}>
        <span>Input from</span>
        {refs.length > 1 ? (
          <Select size="sm" aria-label="Input" value={ref} options={refs} onChange={setChosen} />
        ) : (
          <b className="truncate">{ref}</b>
        )}
        <span className={styles.grow}>{view.page && counted(view.page.rowCount, 'row')}</span>
        <ColumnsMenu view={view} label="Input columns" />
      </div>
    </div>
  );
}

const WindowChart = lazy(async () => ({ default: (await import('./chart/WindowChart')).WindowChart }));

interface OutputChoiceProps {
  readonly gemId: string;
  readonly value: string;
  onChange(ref: string): void;
}

function OutputChoice({ gemId, ...choice }: OutputChoiceProps): ReactNode {
  const outputs = usePreview(({ analysis }) => analysis.gems.get(gemId)?.outputs) ?? [];
  if (outputs.length < 2) return null;
  const options = outputs.map(({ ref, port = ref }) => ({ value: ref, label: port }));
  return <Select size="sm" aria-label="Output" className={styles.port} options={options} {...choice} />;
}

/** One gem's rows. While it has none of its own, as when an expression is half typed, its input stands in. */
export function GemResults({ gemId }: { readonly gemId: string }): ReactElement {
  const [chosenRef, setChosenRef] = useState<string>();
  const [display, setDisplay] = useState<Display>({ input: false, chart: false });
  const { ref, outputRef, isInput, hasResult, isStale, obstacle, evidenceRows } = useShownOutput(gemId, chosenRef);
  const inputRefs = usePreview(
    useShallow(({ analysis }) => analysis.gems.get(gemId)?.inputs.map((input) => input.ref) ?? []),
  );

  const view = useTableView(ref, isInput, evidenceRows);
  const hasInput = !isInput && inputRefs.length > 0;
  const hasWindows = view.page?.allColumns.some((column) => column.windowed) ?? false;
  const shown = { input: display.input && hasInput, chart: display.chart && hasWindows && !evidenceRows };
  const title = isInput && hasResult ? `Input of ${gemId}` : gemId;
  const isGrouped = view.page?.groupCount !== undefined;

  return (
    <>
      <div className={styles.bar}>
        <h2 className={classNames(styles.title, 'truncate')} title={title}>
          {title}
        </h2>
        <OutputChoice gemId={gemId} value={outputRef ?? ''} onChange={setChosenRef} />
        <ResultsSummary outputRef={ref} page={view.page} />
        {hasResult && (
          <ResultsTools
            view={view}
            display={shown}
            hasInput={hasInput}
            hasWindows={hasWindows}
            onDisplay={setDisplay}
          />
        )}
      </div>
      {hasResult ? (
        <div className={styles.panes} data-stale={isStale || undefined} data-wants-height={isGrouped || undefined}>
          {shown.input && <InputPane refs={inputRefs} />}
          {shown.chart ? (
            <Boundary name="The chart">
              <WindowChart view={view} />
            </Boundary>
          ) : (
            <OutputPane label={isInput ? title : `Rows of ${ref}`} view={view} />
          )}
        </div>
      ) : (
        <NoRows gem={gemId} obstacle={obstacle} />
      )}
      {hasResult && obstacle && <ObstacleNotice gem={gemId} obstacle={obstacle} />}
    </>
  );
}
