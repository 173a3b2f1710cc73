import type { AnswerOf, RequestOf } from '@gemline/runtime/internal';
import { useEffect, useState } from 'react';
import { messageOf } from '../../ui';
import type { PreviewCalls } from '../../workers/preview/preview-service';
import { useEditorInstance } from '../document/provider';
import { isCancellation } from '../workers/worker-client';
import { previewOf, previewWorkerOf, type PreviewState } from './store';

export interface Answered<Name extends keyof PreviewCalls> {
  /** The last answer stays until the next one comes, so that nothing flickers. */
  readonly answer?: AnswerOf<PreviewCalls[Name]>;
  /** What that answer is to. */
  readonly request?: RequestOf<PreviewCalls[Name]>;
  readonly error?: string;
}

/** Asks the worker about an output, and again whenever its result or the request, which must be memoized, changes. */
export function useAnswer<Name extends keyof PreviewCalls>(
  name: Name,
  ref: string,
  request: RequestOf<PreviewCalls[Name]>,
): Answered<Name> {
  const editor = useEditorInstance();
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
      previewWorkerOf(editor)
        .call(name, request, { signal: asking.signal })
        .then(
          (answer) => answer !== undefined && setAnswered({ answer, request }),
          (error: unknown) => !isCancellation(error) && setAnswered({ error: messageOf(error) }),
        );
    };
    askIfNew(previewOf(editor).getState());
    // Not through a selector: a new result would draw the old answer once more before the question went out.
    const unsubscribe = previewOf(editor).subscribe(askIfNew);
    return () => {
      unsubscribe();
      asking?.abort();
    };
  }, [editor, name, ref, request]);
  return answered;
}
