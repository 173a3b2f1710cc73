import { GEM_KINDS, GEM_TYPES, type GemType } from '@gemline/gems';
import { Search, WandSparkles } from 'lucide-react';
import { Toolbar } from 'radix-ui';
import type { ReactElement } from 'react';
import { addGemOfType, COMMANDS, endDrag, placementBySelection, startGemDrag, useEditorInstance } from '../../state';
import { Button, Keys, Tooltip } from '../../ui';
import { GemIcon } from '../../ui/GemIcon';
import styles from './Palette.module.css';

const CATEGORIES = [...new Set(GEM_TYPES.map((type) => GEM_KINDS[type].category))];

function PaletteGem({ type }: { readonly type: GemType }): ReactElement {
  const editor = useEditorInstance();
  return (
    <Tooltip content={GEM_KINDS[type].summary} side="right">
      <Toolbar.Button
        className={styles.gem}
        draggable
        onDragStart={(event) => startGemDrag(editor, event, type)}
        onDragEnd={() => endDrag(editor)}
        onClick={() => addGemOfType(editor, type, placementBySelection(editor))}
      >
        <GemIcon type={type} size={20} />
        {type}
      </Toolbar.Button>
    </Tooltip>
  );
}

export function Palette(): ReactElement {
  const editor = useEditorInstance();
  return (
    <aside className={styles.palette} aria-label="Palette" data-region>
      <Button icon={Search} className={styles.search} onClick={() => COMMANDS.addGem.run(editor)}>
        <span>Search gems</span>
        <Keys shortcut="/" />
      </Button>
      <Toolbar.Root className={styles.gems} orientation="vertical" aria-label="Gems">
        {CATEGORIES.map((category) => (
          <div key={category} role="group" aria-label={category}>
            <div className={styles.category}>{category}</div>
            {GEM_TYPES.filter((type) => GEM_KINDS[type].category === category).map((type) => (
              <PaletteGem key={type} type={type} />
            ))}
          </div>
        ))}
      </Toolbar.Root>
      <div className={styles.footer}>
        <Tooltip content="Running total, moving average, top N per group and more" side="right">
          <Button icon={WandSparkles} onClick={() => COMMANDS.recipes.run(editor)}>
            Recipes
          </Button>
        </Tooltip>
      </div>
    </aside>
  );
}
