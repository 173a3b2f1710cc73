import { expect, it } from 'vitest';
import { toast, useToasts } from './toasts';

it('shows the last three messages, each once', () => {
  for (const message of ['a', 'b', 'c', 'd', 'c']) toast(message);
  expect(useToasts.getState().map(({ message }) => message)).toEqual(['b', 'd', 'c']);
});
