import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';
import { TOKEN } from '../../testing/cluster.js';

export function launchChromium() {
  const executablePath = execFileSync('sh', ['-c', 'command -v chromium']).toString().trim();
  return chromium.launch({ executablePath });
}

/** The dashboard in a fresh profile, as a user works it. */
export async function openDashboard(browser, url, token = TOKEN) {
  const page = await browser.newPage({
    viewport: { width: 1400, height: 1000 },
    // The certificate of the test's own ingress is signed by nobody.
    ignoreHTTPSErrors: true,
  });
  page.setDefaultTimeout(60_000);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('dialog', (dialog) => {
    if (dialog.type() !== 'confirm') faults.push(`a dialog said ${dialog.message()}`);
    void dialog.accept();
  });
  page.on('request', (request) => {
    if (!request.url().startsWith(url)) faults.push(`it asked for ${request.url()}`);
  });
  await page.goto(token ? `${url}/#token=${token}` : `${url}/`);

  const panel = (name) => page.getByRole('region', { name });
  return {
    page,
    faults,
    panel,
    showJob: (id) => page.goto(`${url}/#/jobs/${id}`),
    state: (text) =>
      page.getByRole('status', { name: 'State' }).filter({ hasText: text }).waitFor(),
    printed: (text) => page.getByRole('log').filter({ hasText: text }).waitFor(),
    pixels: (name) =>
      panel(name)
        .locator('canvas')
        .evaluate((canvas) => canvas.toDataURL()),
    async pick(example) {
      await page.getByRole('link', { name: 'Editor' }).click();
      await page.getByLabel('Example').selectOption(example);
    },
    run: () => page.getByRole('button', { name: 'Run' }).click(),
  };
}
