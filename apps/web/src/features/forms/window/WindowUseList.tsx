import { withPastedOver, type WindowUse } from '@gemline/gems';
import { Frame } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast, type MenuItem } from '../../../ui';
import { ExpressionField } from '../expression/ExpressionField';
import { Captioned, ColumnNameInput, Hint, Suggestions, useInputColumns, type FormProps } from '../fields';
import { RowList, type Row } from '../lists';
import { FrameEditor } from './FrameEditor';
import { windowUseTemplates, withTemplate } from './row-templates';

export function WindowUseList({ config, onChange, field }: FormProps<'WindowFunction'>): ReactElement {
  const paste = (index: number, text: string): boolean => {
    const filled = withPastedOver(config, index, text);
    if (!filled) return false;
    onChange(filled, 'paste');
    toast('The OVER clause has filled the four tabs.');
    return true;
  };
  const rowMenu = ({ item, field: rowField }: Row<WindowUse>): MenuItem[] => [
    {
      label: 'Use its own frame',
      icon: Frame,
      checked: item.frame !== undefined,
      onSelect: () => rowField('frame').onChange(item.frame ? undefined : (config.frame ?? { type: 'default' })),
    },
    'separator',
  ];
  const templates = windowUseTemplates(config, useInputColumns()).map(({ name, use }) => ({
    label: name,
    onSelect: () => field('windowUse').onChange(withTemplate(config.windowUse, use)),
  }));

  return (
    <>
      <RowList {...field('windowUse')} noun="column" blank={{ target: '', expression: '' }} cards rowMenu={rowMenu}>
        {({ item, index, name, field }) => (
          <>
            <Captioned caption="Name">
              <ColumnNameInput {...field('target')} label={`${name} name`} placeholder="new column's name" />
            </Captioned>
            <Captioned caption="Value">
              <ExpressionField
                {...field('expression')}
                label={`${name} expression`}
                placeholder="row_number(), sum(amount), ..."
                onPaste={(text) => paste(index, text)}
              />
            </Captioned>
            {item.frame && (
              <div role="group" aria-label={`${name} frame`}>
                <FrameEditor {...field('frame')} isOrdered={config.orderBy.length > 0} />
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
