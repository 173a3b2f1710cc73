import { ChevronRight, Ellipsis } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExportButton } from '../../../features/code/ExportButton';
import { SaveIndicator } from '../../../features/history/SaveIndicator';
import { RunControls } from '../../../features/runs/RunControls';
import { CommandButton, COMMANDS, focusCanvas, menuItem, useEditor, useEditorInstance } from '../../../state';
import { IconButton, Menu } from '../../../ui';
import { Logo } from '../../../ui/page/Page';
import { Link, pipelineTitle, UNTITLED, useTitle } from '../../../ui/page/router';
import { ThemeMenu } from '../../../ui/page/ThemeMenu';
import styles from './TopBar.module.css';

const MORE = [COMMANDS.settings, COMMANDS.download, COMMANDS.shortcuts];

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
  const editor = useEditorInstance();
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
        <Menu
          trigger={<IconButton icon={Ellipsis} label="More" />}
          items={MORE.map((command) => menuItem(editor, command))}
        />
      </div>
      <div className={styles.actions}>
        <RunControls />
        <ExportButton />
      </div>
    </header>
  );
}
