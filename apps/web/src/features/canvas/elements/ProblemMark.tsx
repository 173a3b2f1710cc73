import { counted, type Diagnostic } from '@gemline/gems';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { SEVERITY_NOUNS, worstOf } from '../../../state/preview/problems';
import { usePreview } from '../../../state/preview/store';
import { Badge, ToneIcon } from '../../../ui';

const grouped = new WeakMap<readonly Diagnostic[], Map<string | undefined, Diagnostic[]>>();

/** Every node asks at every change, so the list is grouped once for all of them. */
function diagnosticsOf(all: readonly Diagnostic[], gemId: string): readonly Diagnostic[] {
  let byGem = grouped.get(all);
  if (!byGem) {
    byGem = new Map();
    for (const diagnostic of all) byGem.set(diagnostic.gem, [...(byGem.get(diagnostic.gem) ?? []), diagnostic]);
    grouped.set(all, byGem);
  }
  return byGem.get(gemId) ?? [];
}

/** Counts a gem's most severe problems. */
export function ProblemMark({ gemId }: { readonly gemId: string }): ReactElement | null {
  const worst = usePreview(useShallow((state) => worstOf(diagnosticsOf(state.diagnostics, gemId))));
  if (!worst) return null;
  const { severity, count, message } = worst;
  return (
    <Badge
      tone={severity}
      data-severity={severity}
      role="img"
      aria-label={counted(count, SEVERITY_NOUNS[severity])}
      title={message}
    >
      <ToneIcon tone={severity} size={11} />
      {count}
    </Badge>
  );
}
