import type { Diagnostic } from '@gemline/gems';
import { useCallback, useState } from 'react';

type Matcher = (diagnostic: Diagnostic) => boolean;

/** Tracks which problems the fields on screen show, so that the panel can list the rest and none goes unseen. */
export function useClaims(): { isClaimed: Matcher; claim(matches: Matcher): () => void } {
  const [claims, setClaims] = useState<readonly Matcher[]>([]);
  const claim = useCallback((matches: Matcher) => {
    setClaims((current) => [...current, matches]);
    return () => setClaims((current) => current.filter((other) => other !== matches));
  }, []);
  return { claim, isClaimed: (diagnostic) => claims.some((matches) => matches(diagnostic)) };
}
