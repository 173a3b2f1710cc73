import { useEffect, useState } from 'react';
import { messageOf } from '../../ui';
import { previewWorker } from './preview-worker';
import type { AnswerOf, CallName, RequestOf } from '../../workers/protocol/messages';
import { usePreview, type PreviewState } from './store';
import { isCancellation } from './worker-client';

export interface Answered<Name extends CallName> {
  /** The last answer stays until the next one comes, so that nothing flickers. */
  readonly answer?: AnswerOf<Name>;
  /** What that answer is to. */
  readonly request?: RequestOf<Name>;
  readonly error?: string;
}

/** Asks the worker about an output, and again whenever its result or the request, which must be memoized, changes. */
export function useAnswer<Name extends CallName>(name: Name, ref: string, request: RequestOf<Name>): Answered<Name> {
  const [answered, setAnswered] = useState<Answered<Name>>({});
  useEffect(() => {
    let asking: AbortController | undefined;
    let askedId: string | undefined;
    const askIfNew = ({ outputs }: PreviewState): void => {
      const resultId = outputs.get(ref)?.id;
      if (resultId === askedId) return;
      askedId = resultId;
      asking?.abort();
      if (resultId === undefined) return;
      asking = new AbortController();
      // Answers come in order, so one that was overtaken is still newer than what is on show: scrolling never starves.
      previewWorker.call(name, request, { signal: asking.signal }).then(
        (answer) => answer !== undefined && setAnswered({ answer, request }),
        (error: unknown) => !isCancellation(error) && setAnswered({ error: messageOf(error) }),
      );
    };
    askIfNew(usePreview.getState());
    // Not through a selector: a new result would draw the old answer once more before the question went out.
    const unsubscribe = usePreview.subscribe(askIfNew);
    return () => {
      unsubscribe();
      asking?.abort();
    };
  }, [name, ref, request]);
  return answered;
}
