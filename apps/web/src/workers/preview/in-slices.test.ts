import { expect, it } from 'vitest';
import { inSlices } from './in-slices';

it('gives way to a cancel during work that would not end', async () => {
  const controller = new AbortController();
  setTimeout(() => controller.abort());
  await expect(inSlices(Infinity, controller.signal, () => undefined)).rejects.toMatchObject({ name: 'AbortError' });
});
