import { hasErrors, type ConfigPath, type Diagnostic } from '@gemline/gems';
import { use, useState, type ReactElement, type ReactNode } from 'react';
import { useEditor } from '../../../state';
import { Badge, Tabs, ToneIcon } from '../../../ui';
import { FormContext } from './form-context';

interface FormTab<Name extends string> {
  readonly value: Name;
  readonly label: string;
  /** How many rows it holds. */
  readonly count?: number;
}

interface FormTabsProps<Name extends string> {
  readonly label: string;
  readonly tabs: readonly FormTab<Name>[];
  readonly initial: Name;
  /** The tab that holds a field. */
  tabOf(path: ConfigPath): Name | undefined;
  children(tab: Name): ReactNode;
}

function badgeOf(diagnostics: readonly Diagnostic[], count = 0): ReactNode {
  if (diagnostics.length === 0) return count > 0 && <Badge>{count}</Badge>;
  const isBroken = hasErrors(diagnostics);
  const hasWarning = diagnostics.some(({ severity }) => severity === 'warning');
  return (
    <>
      <ToneIcon tone={isBroken ? 'error' : hasWarning ? 'warning' : 'info'} />
      <span className="visually-hidden">{isBroken ? 'has errors' : 'has advice'}</span>
    </>
  );
}

/** A form's tabs, each marked with the problems of its fields. */
export function FormTabs<Name extends string>({
  label,
  tabs,
  initial,
  tabOf,
  children,
}: FormTabsProps<Name>): ReactElement {
  const { diagnostics } = use(FormContext);
  const request = useEditor((state) => state.focusRequest);
  const [shown, setShown] = useState<{ tab: Name; request?: object }>({ tab: initial });
  // A jump to a field opens its tab, once. It is set while rendering, so that the field is there to be focused.
  if (request && request !== shown.request) setShown({ tab: tabOf(request.path) ?? shown.tab, request });

  const marked = tabs.map(({ count, ...tab }) => ({
    ...tab,
    badge: badgeOf(
      diagnostics.filter(({ path }) => path && tabOf(path) === tab.value),
      count,
    ),
  }));
  return (
    <Tabs<Name> label={label} tabs={marked} value={shown.tab} onChange={(tab) => setShown({ tab, request })}>
      {children(shown.tab)}
    </Tabs>
  );
}
