import { MiniMap } from '@xyflow/react';
import { FileUp, Map, Plus, Workflow } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import type { ReactElement } from 'react';
import {
  addFiles,
  CommandButton,
  COMMANDS,
  MINIMAP_SIZE,
  useEditorInstance,
  useShowsMinimap,
  type Command,
} from '../../state';
import { Button, EmptyState, FileButton, IconButton } from '../../ui';
import { usePreferences } from '../../ui/page/preferences';
import styles from './Canvas.module.css';

export function CanvasMinimap(): ReactElement | null {
  return useShowsMinimap() ? <MiniMap pannable zoomable ariaLabel="Minimap" style={MINIMAP_SIZE} /> : null;
}

function tool(command: Command): ReactElement {
  return (
    <Toolbar.Button key={command.label} asChild>
      <CommandButton command={command} size="sm" />
    </Toolbar.Button>
  );
}

export function CanvasToolbar(): ReactElement {
  const showsMinimap = useShowsMinimap();
  return (
    <Toolbar.Root className={styles.toolbar} aria-label="Canvas tools">
      {[COMMANDS.addGem, COMMANDS.addNote, COMMANDS.layOut].map(tool)}
      <Toolbar.Separator className={styles.divider} />
      {[COMMANDS.zoomOut, COMMANDS.zoomIn, COMMANDS.fitView].map(tool)}
      <Toolbar.Button asChild>
        <IconButton
          icon={Map}
          size="sm"
          label="Minimap"
          aria-pressed={showsMinimap}
          onClick={() => usePreferences.setState({ minimap: !showsMinimap })}
        />
      </Toolbar.Button>
    </Toolbar.Root>
  );
}

export function EmptyCanvas(): ReactElement {
  const editor = useEditorInstance();
  const actions = (
    <>
      <FileButton
        variant="primary"
        icon={FileUp}
        onFiles={(files) =>
          addFiles(
            editor,
            files.map((file) => ({ name: file.name, files: [file] })),
          )
        }
      >
        Add a data file
      </FileButton>
      <Button icon={Plus} onClick={() => COMMANDS.addGem.run(editor)}>
        Add a gem
      </Button>
    </>
  );
  return (
    <div className={styles.empty}>
      <EmptyState icon={Workflow} tone="accent" title="Start with some data" actions={actions}>
        Drop a file here, paste cells from a spreadsheet, or drag a Source from the palette.
      </EmptyState>
    </div>
  );
}
