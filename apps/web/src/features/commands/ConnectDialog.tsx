import {
  canConnect,
  connectionsOf,
  disconnect,
  outputRefs,
  type Connection,
  type Gem,
  type Pipeline,
} from '@gemline/gems';
import { ArrowRightFromLine, ArrowRightToLine, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import { connectGems, portsOf, useEditor, useEditorInstance, type Editor } from '../../state';
import { IconTile } from '../../ui';
import { Picker, type Choice } from './Picker';

/** Each new edge that can be drawn from one gem to another. */
function edgeChoices(editor: Editor, pipeline: Pipeline, source: Gem, target: Gem, isOutgoing: boolean): Choice[] {
  const icon = <IconTile icon={isOutgoing ? ArrowRightFromLine : ArrowRightToLine} tone="accent" size={24} />;
  return outputRefs(source).flatMap((from) =>
    portsOf(target).inputs.flatMap((portLabel, port): Choice[] => {
      const connection = { from, to: target.id, port };
      const replaced = target.inputs[port];
      if (replaced === from || !canConnect(pipeline, connection)) return [];
      const label = `${from} → ${target.id}${portLabel && ` (${portLabel})`}`;
      return [
        {
          label,
          detail: replaced ? `in place of ${replaced}` : undefined,
          icon,
          choose: () => connectGems(editor, connection),
        },
      ];
    }),
  );
}

function disconnectChoice(editor: Editor, edge: Connection): Choice {
  return {
    label: `Disconnect ${edge.from} → ${edge.to}`,
    icon: <IconTile icon={Unplug} tone="error" size={24} />,
    choose: () => editor.getState().edit((pipeline) => disconnect(pipeline, edge)),
  };
}

/** Edges into an open port come first. */
function choicesFor(editor: Editor, pipeline: Pipeline, gem: Gem): Choice[] {
  const edges = pipeline.gems.flatMap((other) => [
    ...edgeChoices(editor, pipeline, other, gem, false),
    ...edgeChoices(editor, pipeline, gem, other, true),
  ]);
  const own = connectionsOf(pipeline).filter(({ from, to }) => to === gem.id || outputRefs(gem).includes(from));
  return [
    ...edges.filter(({ detail }) => !detail),
    ...edges.filter(({ detail }) => detail),
    ...own.map((edge) => disconnectChoice(editor, edge)),
  ];
}

/** The keyboard's way to draw and remove the selected gem's edges. */
export function ConnectDialog(): ReactElement | undefined {
  const editor = useEditorInstance();
  const { pipeline, selectedGemId } = useEditor();
  const gem = pipeline.gems.find(({ id }) => id === selectedGemId);
  return (
    gem && (
      <Picker
        title={`Connect ${gem.id}`}
        placeholder="Search connections"
        choices={choicesFor(editor, pipeline, gem)}
      />
    )
  );
}
