import { measureJson } from '@gemline/gems/internal';
import { ApiError } from '../../contract/errors';
import { SERVER_LIMITS } from '../../limits';
import { pipelineTooLargeError } from '../../store/rows';

/**
 * Refuses JSON before it is parsed, as its values take many times the memory of its text. A pipeline keeps keys that it
 * does not know, and printing a very deep one would overflow the stack.
 */
export function checkJsonSize(text: string, kind: 'request' | 'file'): void {
  const { values, depth, indentation } = measureJson(text);
  // A request holds the pipeline one level down, which indents each value by two more spaces.
  const [levels, storedIndentation] = kind === 'file' ? [depth + 1, indentation] : [depth, indentation - 2 * values];
  if (levels > SERVER_LIMITS.bodyNesting) {
    throw new ApiError('too-large', `The limit for nested lists and objects is ${SERVER_LIMITS.bodyNesting} levels.`);
  }
  // Besides its indentation, a stored value takes at least one character, a comma and a line break.
  if (storedIndentation + 3 * values > SERVER_LIMITS.bodyBytes) throw pipelineTooLargeError();
}
