import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

async function seriousViolations(axe: AxeBuilder): Promise<string[]> {
  // Legacy mode runs in the page itself, and saves opening another for each check.
  const { violations } = await axe.setLegacyMode().analyze();
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
}

async function useTheme(page: Page, theme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme: theme });
  // The app sets one scheme from a script, a moment later. The sign-in page allows both.
  await expect(page.locator('html')).toHaveCSS('color-scheme', new RegExp(theme));
}

/** Axe finds nothing serious in the page as it stands, in either theme. The themes differ in colour alone. */
export async function expectAccessible(page: Page): Promise<void> {
  await useTheme(page, 'dark');
  expect(await seriousViolations(new AxeBuilder({ page }).withRules('color-contrast')), 'dark theme').toEqual([]);
  await useTheme(page, 'light');
  expect(await seriousViolations(new AxeBuilder({ page })), 'light theme').toEqual([]);
}
