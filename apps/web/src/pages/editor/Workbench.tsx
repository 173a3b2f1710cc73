import type { ReactElement } from 'react';
import { Boundary } from '../../ui/page/Boundary';
import { Canvas } from '../../features/canvas/Canvas';
import { useEditorKeys } from '../../features/commands/keyboard';
import { Palette } from '../../features/palette/Palette';
import { usePreviewWorker } from '../../state/preview/preview-scheduler';
import { ResultsPanel } from '../../features/results/ResultsPanel';
import { SaveBanner } from '../../features/history/SaveBanner';
import { EditorDialogs } from './EditorDialogs';
import { usePreloadedParts } from './panels/lazy-parts';
import { Resizable } from './panels/Resizable';
import { SidePanel } from './panels/SidePanel';
import { TopBar } from './panels/TopBar';
import styles from './Workbench.module.css';

export function Workbench(): ReactElement {
  usePreviewWorker();
  useEditorKeys();
  usePreloadedParts();
  return (
    <>
      <TopBar />
      <SaveBanner />
      <main className={styles.workbench}>
        <Palette />
        <div className={styles.middle}>
          <Boundary name="The canvas">
            <Canvas />
          </Boundary>
          <Resizable label="Results" preference="resultsHeight">
            <Boundary name="The preview">
              <ResultsPanel />
            </Boundary>
          </Resizable>
        </div>
        <Resizable label="Side panel" preference="sideWidth">
          <SidePanel />
        </Resizable>
      </main>
      <EditorDialogs />
    </>
  );
}
