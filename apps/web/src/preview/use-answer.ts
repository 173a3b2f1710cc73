import { useEffect, useState } from 'react';
import { messageOf } from '../ui';
import { previewWorker } from './preview-worker';
import type { AnswerOf, CallName, RequestOf } from './protocol/messages';
import { usePreview } from './store';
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
  const resultId = usePreview((state) => state.outputs.get(ref)?.id);
  const [answered, setAnswered] = useState<Answered<Name>>({});
  useEffect(() => {
    if (resultId === undefined) return;
    const controller = new AbortController();
    // Answers come in order, so one that was overtaken is still newer than what is on show: scrolling never starves.
    previewWorker.call(name, request, { signal: controller.signal }).then(
      (answer) => answer !== undefined && setAnswered({ answer, request }),
      (error: unknown) => !isCancellation(error) && setAnswered({ error: messageOf(error) }),
    );
    return () => controller.abort();
  }, [name, request, resultId]);
  return answered;
}
