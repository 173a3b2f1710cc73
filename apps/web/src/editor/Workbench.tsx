import type { ReactElement } from 'react';
import { Boundary } from '../app/Boundary';
import { Canvas } from '../canvas/Canvas';
import { useEditorKeys } from '../commands/keyboard';
import { Palette } from '../palette/Palette';
import { usePreviewWorker } from '../preview/use-preview-worker';
import { ResultsPanel } from '../results/ResultsPanel';
import { SaveBanner } from '../saving/SaveBanner';
import { EditorDialogs } from './dialogs/EditorDialogs';
import { usePreloadedParts } from './lazy-parts';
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
