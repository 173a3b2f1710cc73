import type { WindowConfig } from '@gemline/gems';
import type { ReactElement } from 'react';
import { FormBody, FormTabs, Section, type FormProps } from '../fields';
import { ExpressionList, OrderKeyList } from '../lists';
import { FrameTab } from './FrameTab';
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

export function WindowForm(props: FormProps<'WindowFunction'>): ReactElement {
  const { config, field } = props;
  const tabs = TAB_NAMES.map((value) => ({
    value,
    label: TABS[value].label,
    count: value === 'frame' ? 0 : config[value].length,
  }));
  const content: Record<TabName, ReactElement> = {
    partitionBy: <ExpressionList {...field('partitionBy')} noun="partition key" />,
    orderBy: <OrderKeyList {...field('orderBy')} />,
    frame: <FrameTab {...field('frame')} orderBy={config.orderBy} />,
    windowUse: <WindowUseList {...props} />,
  };

  return (
    <FormTabs<TabName>
      label="Window"
      tabs={tabs}
      initial={config.windowUse.length > 0 ? 'windowUse' : 'partitionBy'}
      tabOf={([field]) => TAB_NAMES.find((name) => name === field)}
    >
      {(tab) => (
        <FormBody>
          <Section hint={TABS[tab].hint}>{content[tab]}</Section>
        </FormBody>
      )}
    </FormTabs>
  );
}
