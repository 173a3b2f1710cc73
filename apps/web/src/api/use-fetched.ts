import { useCallback, useEffect, useState } from 'react';

export interface Fetched<Data> {
  /** Kept while it is fetched again. */
  readonly data?: Data;
  readonly error?: unknown;
  reload(): void;
}

/** Calls `load` at first, when it changes and on `reload`. Give it a function with a stable identity. */
export function useFetched<Data>(load: () => Promise<Data>): Fetched<Data> {
  const [outcome, setOutcome] = useState<{ load: unknown; data?: Data; error?: unknown }>();
  const [round, setRound] = useState(0);
  useEffect(() => {
    let isWanted = true;
    load().then(
      (data) => isWanted && setOutcome({ load, data }),
      (error: unknown) => isWanted && setOutcome({ load, error }),
    );
    return () => {
      isWanted = false;
    };
  }, [load, round]);
  const reload = useCallback(() => setRound((count) => count + 1), []);
  return outcome?.load === load ? { data: outcome.data, error: outcome.error, reload } : { reload };
}
