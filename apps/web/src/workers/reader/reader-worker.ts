import '../protocol/no-eval';
import { messageOf } from '../../ui/message-of';
import { detectSource, withCleanCopy } from './detect-source';
import type { ReadContext } from './load-sample';
import type { Outcome, TaskMessage, TaskName, Tasks } from './protocol';
import { readCells } from './read-cells';

type Handlers = {
  [Name in TaskName]: (input: Tasks[Name]['input'], context: ReadContext) => Promise<Tasks[Name]['result']>;
};

const HANDLERS: Handlers = { detectSource, withCleanCopy, readCells };

async function perform<Name extends TaskName>({ name, input, context }: TaskMessage<Name>): Promise<Outcome<Name>> {
  try {
    return { result: await HANDLERS[name](input, context) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

self.onmessage = async ({ data }: MessageEvent<TaskMessage>) => self.postMessage(await perform(data));
