import { hasErrors, type ConfigPath, type WindowConfig } from '@gemline/gems';
import { useState, type ReactElement, type ReactNode } from 'react';
import { useEditor } from '../../editor/store';
import { Badge, Tabs, ToneIcon } from '../../ui';
import { FormBody, Section } from '../fields/layout';
import { ExpressionList, OrderKeyList } from '../fields/lists';
import { Problems } from '../fields/Problems';
import type { FormProps } from '../form-props';
import { FrameEditor } from './FrameEditor';
import { WindowUseList } from './WindowUseList';

type TabName = keyof WindowConfig;

const TABS: Readonly<Record<TabName, { label: string; hint: string }>> = {
  partitionBy: {
    label: 'PartitionBy',
    hint: 'Rows with the same values here belong together. Each partition is computed on its own.',
  },
  orderBy: { label: 'OrderBy', hint: 'The order of the rows within each partition.' },
  frame: { label: 'Frame', hint: 'Which rows of its partition each row sees.' },
  windowUse: { label: 'WindowUse', hint: 'The columns to compute. Each can read those above it.' },
};

const TAB_NAMES = Object.keys(TABS) as TabName[];

function tabOf(path: ConfigPath | undefined): TabName | undefined {
  return TAB_NAMES.find((name) => name === path?.[0]);
}

export function WindowForm({ config, diagnostics, onChange }: FormProps<'WindowFunction'>): ReactElement {
  const request = useEditor((state) => state.focusRequest);
  // A jump from the problems list wins until the user picks a tab again.
  const [choice, setChoice] = useState<{ tab: TabName; after?: object }>({
    tab: config.windowUse.length > 0 ? 'windowUse' : 'partitionBy',
  });
  const tab = (request !== choice.after && tabOf(request?.path)) || choice.tab;

  const badgeOf = (name: TabName): ReactNode => {
    const own = diagnostics.filter(({ path }) => tabOf(path) === name);
    if (own.length === 0) return name !== 'frame' && config[name].length > 0 && <Badge>{config[name].length}</Badge>;
    return (
      <>
        <ToneIcon tone={hasErrors(own) ? 'error' : 'warning'} />
        <span className="visually-hidden">{hasErrors(own) ? 'has errors' : 'has advice'}</span>
      </>
    );
  };

  const content: Record<TabName, ReactElement> = {
    partitionBy: (
      <ExpressionList
        path={['partitionBy']}
        noun="partition key"
        items={config.partitionBy}
        onChange={(partitionBy) => onChange({ ...config, partitionBy })}
      />
    ),
    orderBy: <OrderKeyList items={config.orderBy} onChange={(orderBy) => onChange({ ...config, orderBy })} />,
    frame: (
      <>
        <FrameEditor
          path={['frame']}
          frame={config.frame}
          orderBy={config.orderBy}
          onChange={(frame) => onChange({ ...config, frame })}
        />
        <Problems path={['frame']} />
      </>
    ),
    windowUse: <WindowUseList config={config} onChange={onChange} />,
  };

  return (
    <Tabs<TabName>
      label="Window"
      tabs={TAB_NAMES.map((value) => ({ value, label: TABS[value].label, badge: badgeOf(value) }))}
      value={tab}
      onChange={(next) => setChoice({ tab: next, after: request })}
    >
      <FormBody>
        <Section hint={TABS[tab].hint}>{content[tab]}</Section>
      </FormBody>
    </Tabs>
  );
}
