import { GEM_KINDS, GEM_TYPES, type GemType } from '@gemline/gems';
import { LocateFixed } from 'lucide-react';
import type { ReactElement } from 'react';
import { addGemOfType, passesRows, revealSelection, useEditor, useEditorInstance, type Placement } from '../../state';
import { IconTile } from '../../ui';
import { GemIcon } from '../../ui/GemIcon';
import { Picker, type Choice } from './Picker';

function titleOf({ from, edge }: Placement): string {
  if (edge) return `Add a gem between ${edge.from} and ${edge.to}`;
  return from === undefined ? 'Add a gem' : `Add a gem after ${from}`;
}

/** Those that can be connected as the title says come first. */
function typesFor({ from, edge }: Placement): GemType[] {
  const fits = (type: GemType): boolean =>
    edge ? passesRows({ type }) : from === undefined || GEM_KINDS[type].inputs.max > 0;
  return [...GEM_TYPES.filter(fits), ...GEM_TYPES.filter((type) => !fits(type))];
}

/** Offers every type of gem, and then the pipeline's own gems to go to. */
export function AddDialog({ placement }: { readonly placement: Placement }): ReactElement {
  const editor = useEditorInstance();
  const { pipeline, select } = useEditor();
  const types = typesFor(placement).map((type): Choice => ({
    label: type,
    detail: GEM_KINDS[type].summary,
    keywords: GEM_KINDS[type].keywords,
    icon: <GemIcon type={type} size={24} />,
    choose: () => addGemOfType(editor, type, placement),
  }));
  const present = pipeline.gems.map(({ id }): Choice => ({
    label: `Go to ${id}`,
    icon: <IconTile icon={LocateFixed} size={24} />,
    choose: () => {
      select(id);
      revealSelection(editor);
    },
  }));
  return <Picker title={titleOf(placement)} placeholder="Search gems" choices={[...types, ...present]} />;
}
