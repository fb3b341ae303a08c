import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { describe, onTestFinished, test } from 'vitest';

function findChromium(): string | undefined {
  const names = ['chromium', 'google-chrome', 'chromium-browser'];
  const onPath = names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
  return process.env.CHROMIUM ?? onPath.find(existsSync);
}

/** A suite that needs Chromium, on the path or named by CHROMIUM. Without it the suite is skipped, except in CI. */
export function describeWithChromium(name: string, suite: () => void): void {
  if (findChromium() !== undefined || process.env.CI) describe(name, suite);
  else test(name, ({ skip }) => skip('Chromium is not installed'));
}

/** Opens a page in a headless browser that closes when the current test ends. */
export async function openPage(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  await page.goto(url);
  return page;
}
