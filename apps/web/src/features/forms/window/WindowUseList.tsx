import { withPastedOver, type WindowConfig, type WindowUse } from '@gemline/gems';
import { Frame } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast, type MenuItem } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { ColumnNameInput } from '../fields/ColumnNameInput';
import { useInputColumns } from '../fields/form-context';
import { Captioned, Hint } from '../fields/layout';
import { Suggestions } from '../fields/Suggestions';
import { RowList, type Row } from '../lists/RowList';
import { FrameEditor } from './FrameEditor';
import { windowUseTemplates, withTemplate } from './row-templates';

interface WindowUseListProps {
  readonly config: WindowConfig;
  onChange(config: WindowConfig, coalesce?: string): void;
}

export function WindowUseList({ config, onChange }: WindowUseListProps): ReactElement {
  const setRows = (windowUse: WindowUse[]): void => onChange({ ...config, windowUse });
  const paste = (index: number, text: string): boolean => {
    const filled = withPastedOver(config, index, text);
    if (!filled) return false;
    onChange(filled, 'paste');
    toast('The OVER clause has filled the four tabs.');
    return true;
  };
  const rowMenu = ({ item, set }: Row<WindowUse>): MenuItem[] => [
    {
      label: 'Use its own frame',
      icon: Frame,
      checked: item.frame !== undefined,
      onSelect: () => set({ ...item, frame: item.frame ? undefined : (config.frame ?? { type: 'default' }) }),
    },
    'separator',
  ];
  const templates = windowUseTemplates(config, useInputColumns()).map(({ name, use }) => ({
    label: name,
    onSelect: () => setRows(withTemplate(config.windowUse, use)),
  }));

  return (
    <>
      <RowList
        path={['windowUse']}
        noun="column"
        items={config.windowUse}
        blank={{ target: '', expression: '' }}
        cards
        rowMenu={rowMenu}
        onChange={setRows}
      >
        {({ item, index, name, at, set }) => (
          <>
            <Captioned caption="Name">
              <ColumnNameInput
                path={at('target')}
                label={`${name} name`}
                placeholder="new column's name"
                value={item.target}
                onChange={(target) => set({ ...item, target })}
              />
            </Captioned>
            <Captioned caption="Value">
              <ExpressionField
                path={at('expression')}
                label={`${name} expression`}
                placeholder="row_number(), sum(amount), ..."
                value={item.expression}
                onChange={(expression) => set({ ...item, expression })}
                onPaste={(text) => paste(index, text)}
              />
            </Captioned>
            {item.frame && (
              <div role="group" aria-label={`${name} frame`}>
                <FrameEditor
                  path={at('frame')}
                  frame={item.frame}
                  isOrdered={config.orderBy.length > 0}
                  onChange={(frame) => set({ ...item, frame })}
                />
              </div>
            )}
          </>
        )}
      </RowList>
      <Suggestions mono label="Add a function" items={templates} />
      <Hint>
        Have it in SQL? Paste <code>sum(x) OVER (...)</code> as an expression to fill all four tabs.
      </Hint>
    </>
  );
}
