import { expect, it, vi } from 'vitest';
import { unreachable } from '../../api/request';
import { outlastingOutages } from './outages';

it('takes a file that it has seen as unchanged while the server is down, and hides no other failure', async () => {
  const stat = vi.fn().mockResolvedValueOnce({ size: 7 }).mockRejectedValue(unreachable());
  const files = outlastingOutages({ stat, read: vi.fn(), list: vi.fn() });
  expect([await files.stat('seen.csv'), await files.stat('seen.csv')]).toEqual([{ size: 7 }, { size: 7 }]);
  await expect(files.stat('new.csv')).rejects.toEqual(unreachable());
  stat.mockRejectedValue(new Error('Not allowed'));
  await expect(files.stat('seen.csv')).rejects.toThrow('Not allowed');
});
