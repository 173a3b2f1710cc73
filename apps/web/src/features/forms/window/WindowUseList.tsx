import { withPastedOver, type WindowUse } from '@gemline/gems';
import { WINDOW_CALLS } from '@gemline/gems/internal';
import { Frame } from 'lucide-react';
import type { ReactElement } from 'react';
import { toast, type MenuItem } from '../../../ui';
import { CallField, namingRow, type NamedChange } from '../builders/call-fields';
import { Captioned, ColumnNameInput, Hint, Suggestions, useInputColumns, type FormProps } from '../fields';
import type { Binding } from '../fields/binding';
import { RowList, type Row } from '../lists';
import { FrameEditor } from './FrameEditor';
import { windowUseTemplates, withFittingFrame, withTemplate } from './row-templates';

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
  const schema = useInputColumns();
  const taken = [...schema.map(({ name }) => name), ...config.windowUse.map(({ target }) => target)];
  const build = (row: Binding<WindowUse>): NamedChange =>
    namingRow({ ...row, onChange: (use) => row.onChange(withFittingFrame(use, config)) }, taken);
  const templates = windowUseTemplates(config, schema).map(({ name, use }) => ({
    label: name,
    onSelect: () => field('windowUse').onChange(withTemplate(config.windowUse, use)),
  }));

  return (
    <>
      <RowList {...field('windowUse')} noun="column" blank={{ target: '', expression: '' }} cards rowMenu={rowMenu}>
        {({ item, index, name, row, field }) => (
          <>
            <Captioned caption="Name">
              <ColumnNameInput {...field('target')} label={`${name} name`} placeholder="new column's name" />
            </Captioned>
            <Captioned caption="Value">
              <CallField
                shapes={WINDOW_CALLS}
                onBuild={build(row)}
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
        Have it in SQL? Switch to SQL, and paste <code>sum(x) OVER (...)</code> as a value to fill all four tabs.
      </Hint>
    </>
  );
}
