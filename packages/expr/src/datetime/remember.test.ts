import { expect, test, vi } from 'vitest';
import { remember } from './remember';

test('the results of up to 500 keys are kept, undefined ones too', () => {
  const compute = vi.fn(() => undefined);
  const remembered = remember(compute);
  for (let key = 0; key < 500; key++) remembered(String(key));
  remembered('0');
  expect(compute).toHaveBeenCalledTimes(500);
  remembered('500');
  remembered('0');
  expect(compute).toHaveBeenCalledTimes(502);
});
