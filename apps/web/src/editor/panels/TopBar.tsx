import { ChevronRight, Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { Logo } from '../../app/Logo';
import { pipelineTitle, UNTITLED } from '../../app/pipeline-title';
import { Link, useTitle } from '../../app/router';
import { ThemeMenu } from '../../app/ThemeMenu';
import { focusCanvas } from '../../canvas/viewport';
import { ExportButton } from '../../code/ExportButton';
import { CommandButton, menuItem } from '../../commands/CommandButton';
import { COMMANDS } from '../../commands/commands';
import { RunControls } from '../../runs/RunControls';
import { SaveIndicator } from '../../saving/SaveIndicator';
import { IconButton, Menu } from '../../ui';
import { useEditor } from '../store';
import styles from './TopBar.module.css';

const MORE = [COMMANDS.settings, COMMANDS.download, COMMANDS.shortcuts].map((command) => menuItem(command));

function PipelineName(): ReactElement {
  const name = useEditor((state) => state.pipeline.name);
  const edit = useEditor((state) => state.edit);
  useTitle(pipelineTitle({ name }));
  return (
    <input
      className={styles.name}
      aria-label="Pipeline name"
      placeholder={UNTITLED}
      spellCheck={false}
      data-edits-pipeline
      value={name}
      onChange={({ target }) =>
        edit((pipeline) => ({ ...pipeline, name: target.value }), { coalesce: 'pipeline name' })
      }
      onKeyDown={({ key }) => (key === 'Enter' || key === 'Escape') && focusCanvas()}
    />
  );
}

export function TopBar(): ReactElement {
  return (
    <header className={styles.bar} data-region>
      <Link href="/" className={styles.home}>
        <Logo />
        Pipelines
      </Link>
      <ChevronRight size={14} className={styles.chevron} aria-hidden />
      <PipelineName />
      <SaveIndicator />
      <div className={styles.tools}>
        <CommandButton command={COMMANDS.undo} />
        <CommandButton command={COMMANDS.redo} />
        <CommandButton command={COMMANDS.history} />
        <ThemeMenu />
        <Menu trigger={<IconButton icon={Ellipsis} label="More" />} items={MORE} />
      </div>
      <div className={styles.actions}>
        <RunControls />
        <ExportButton />
      </div>
    </header>
  );
}
