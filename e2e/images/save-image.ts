import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { ROOT } from '../support/cli';

export async function saveImage(subject: Page | Locator, name: string): Promise<void> {
  await subject.screenshot({ path: path.join(ROOT, 'docs/images', `${name}.png`) });
}
