import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '#support';
import { jobOf as busyJob } from '../telemetry/programs.js';
import { Cluster, TOKEN, jobOf } from '../testing/cluster.js';
import { until } from '../testing/processes.js';
import { launchChromium, openDashboard } from './testing/browser.js';
import { startIngress } from './testing/ingress.js';

const EXAMPLES = JSON.parse(
  readFileSync(packagePath('dist', 'dashboard', 'examples.json'), 'utf8'),
);
const DANGER = [0xcf, 0x3a, 0x3f];

const cluster = new Cluster();
let browser;
let user;

beforeAll(async () => {
  [browser] = await Promise.all([launchChromium(), cluster.open()]);
});
afterEach(async () => {
  await user.page.close();
  expect(user.faults).toEqual([]);
});
afterAll(async () => {
  await browser?.close();
  await cluster.close();
});

const open = async (url = cluster.url, token = TOKEN) =>
  (user = await openDashboard(browser, url, token));

async function watch(request) {
  const { id } = await cluster.client.submit(request);
  onTestFinished(() => cluster.client.cancel(id).then(() => undefined));
  await (await open()).showJob(id);
  return id;
}

function countPixels(name, colour) {
  return user
    .panel(name)
    .locator('canvas')
    .evaluate((canvas, [red, green, blue]) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.filter(
        (value, at) =>
          at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue,
      ).length;
    }, colour);
}

async function changes(read) {
  const before = await read();
  await until(async () => (await read()) !== before);
}

it('runs an example from the editor, and the graph, charts and output change as it goes', async () => {
  const { page, pick, run, state, panel } = await open();
  await page.getByText('None yet.').waitFor();
  expect(page.url()).not.toContain(TOKEN);
  await pick('mandelbrot.occ');
  // At its own pace it could end before the page has drawn it twice.
  await page.getByLabel('Keep to real time').check();
  await page.getByRole('spinbutton', { name: 'Workers' }).fill('2');
  await page.evaluate(() => {
    const picture = (name) => document.querySelector(`[aria-label="${name}"] canvas`)?.toDataURL();
    const output = () => document.querySelector('[role=log]')?.textContent;
    const views = [
      () => picture('Network'),
      () => picture('Load'),
      () => picture('Link traffic'),
      output,
    ];
    window.seen = views.map(() => new Set());
    setInterval(() => views.forEach((view, at) => view() && window.seen[at].add(view())), 100);
  });
  await run();
  await state('succeeded');
  const looks = await page.evaluate(() => window.seen.map(({ size }) => size));
  expect(Math.min(...looks)).toBeGreaterThan(2);

  await page
    .getByLabel('Bottleneck')
    .filter({ hasText: /Whole run.*8 of 9 nodes/ })
    .waitFor();
  await panel(/^Processes on node/)
    .getByRole('rowheader', { name: /^work / })
    .waitFor();
  expect((await page.getByRole('log').textContent()).trimEnd().split('\n')).toHaveLength(33);
});

it.each(EXAMPLES.map(({ name }) => name))('runs the example %s', async (name) => {
  const { page, pick, run, state } = await open();
  await pick(name);
  await run();
  const wantsInput = page.locator('.keyboard.wanted').getByRole('button', { name: 'End input' });
  const ended = page.getByRole('button', { name: 'Delete' });
  await wantsInput.or(ended).waitFor();
  // It may end by itself meanwhile.
  if (await wantsInput.isVisible())
    await wantsInput.dispatchEvent('click', {}, { timeout: 1000 }).catch(() => undefined);
  await state('succeeded');
  expect(await page.getByRole('log').textContent()).not.toBe('It printed nothing.');
});

it('marks a compile error in place, and keeps the draft over a reload', async () => {
  const { page } = await open();
  const editor = page.getByRole('textbox', { name: /^Source of/ });
  await editor.click();
  await page.keyboard.press('Control+a');
  await page.keyboard.insertText('PROC main ()\n  missing := 1\n:\n');
  await page.keyboard.press('Control+Enter');
  expect(await page.locator('.cm-lintRange-error').textContent()).toBe('missing');
  expect(await page.getByLabel('Compiler messages').textContent()).toContain(':2:3');
  await page.reload();
  await editor.filter({ hasText: 'missing := 1' }).waitFor();
});

it("shows markup in a job's name and output as text", async () => {
  const markup = '<img src=x onerror=alert(1)><b id="bold">';
  const source = `#INCLUDE "hostio.inc"\n#USE "hostio.lib"\nPROC main (CHAN OF SP fs, ts)\n  SEQ
    so.write.string.nl (fs, ts, "${markup.replaceAll('"', '*"')}")\n    so.exit (fs, ts, sps.success)\n:\n`;
  await watch({ name: markup, files: { 'a.occ': source } });
  const { page, printed } = user;
  await printed(markup);
  expect(await page.getByRole('heading', { level: 1 }).textContent()).toBe(markup);
  await page.getByLabel('Jobs').getByText(markup).waitFor();
  expect(await page.locator('#bold, img[src=x]').count()).toBe(0);
});

it('opens a file as Windows saves it, and shows the picture that it writes', async () => {
  const source = `#INCLUDE "hostio.inc"\n#USE "hostio.lib"\nPROC main (CHAN OF SP fs, ts)\n  INT32 id :\n  BYTE result :\n  SEQ
    so.open (fs, ts, "two.ppm", spt.binary, spm.output, id, result)
    so.fwrite.string (fs, ts, id, "P3 2 1 255 1 2 3 1 2 3*n", result)
    so.close (fs, ts, id, result)\n    so.exit (fs, ts, sps.success)\n:`;
  const { page, run } = await open();
  await page.getByRole('heading', { name: 'mandelbrot.occ' }).waitFor();
  const buffer = Buffer.from(`\ufeff${source.replaceAll('\n', '\r\n')}`, 'utf16le');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'PAINT.OCC', mimeType: 'text/plain', buffer });
  await page.getByRole('heading', { name: 'PAINT.OCC' }).waitFor();
  await run();
  await until(async () => (await countPixels('Files written', [1, 2, 3])) === 2);
});

it('draws a deadlock on the graph, and lists who waits for what', async () => {
  const { page, pick, run, state, panel } = await open();
  await pick('philosophers.occ');
  await page.getByLabel('Definitions').fill('NO.DOORKEEPER');
  await run();
  await state('deadlock');
  await panel('Blocked for ever').getByText('waits for output on right').first().waitFor();
  await until(async () => (await countPixels('Network', DANGER)) > 50);
});

it('shows 1,024 nodes, and the arrow keys choose among them', async () => {
  const files = { 'census.occ': readFileSync(packagePath('examples', 'census.occ'), 'utf8') };
  await watch({ files, options: { network: 'mesh:32x32', memory: '64K' } });
  const { page, panel, printed, state } = user;
  await printed('1024');
  await state('succeeded');
  await panel('Network').getByRole('application').focus();
  for (const key of ['ArrowLeft', 'ArrowUp']) {
    for (let step = 0; step < 32; step++) await page.keyboard.press(key);
  }
  for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await page.getByRole('heading', { name: 'Processes on node 33', exact: true }).waitFor();
});

it('has a live timeline, which stands still when moved, and pauses and cancels a job', async () => {
  await watch(busyJob('chatter.occ', { realtime: true }));
  const { page, panel, pixels } = user;
  await panel('Processes on node 1').getByRole('rowheader', { name: /^tick/ }).waitFor();
  await changes(() => pixels('Processes on node 1'));
  await panel('Processes on node 1').getByRole('application').press('ArrowLeft');
  await page.getByText('held still').waitFor();
  await page.getByRole('button', { name: 'Pause' }).click();
  await user.state('paused');
  await page.getByRole('button', { name: 'Cancel' }).click();
  await user.state('cancelled');
});

it('asks for the token, and says when it is wrong or a job is unknown', async () => {
  const { page, showJob } = await open(cluster.url, '');
  for (const [token, outcome] of [
    ['wrong', 'did not accept'],
    [TOKEN, 'Sign out'],
  ]) {
    await page.getByLabel('Token').fill(token);
    await page.keyboard.press('Enter');
    await page.getByText(outcome).waitFor();
  }
  await showJob('none');
  await page.getByRole('alert').filter({ hasText: 'There is no job "none"' }).waitFor();
  await page.getByRole('link', { name: 'Workers' }).click();
  await page.getByRole('rowheader', { name: 'worker-1' }).waitFor();
});

it('takes keys behind TLS and a path prefix', async () => {
  const ingress = await startIngress(
    cluster.folder(),
    new URL(cluster.url).port,
    '/lab/tramway',
    true,
  );
  onTestFinished(() => void ingress.server.close());
  const { id } = await cluster.client.submit(jobOf('relay.occ', { keyboard: 'terminal' }));
  const { page, showJob, printed, state } = await open(ingress.url);
  await showJob(id);
  await page.getByPlaceholder('waiting for a key').waitFor();
  await page.getByLabel('Keyboard').pressSequentially('abc');
  await printed('cde');
  await page.getByLabel('Keyboard').press('.');
  await state('succeeded');
});

it('says when the controller is away, and carries on when it is back', async () => {
  await watch(jobOf('relay.occ', { keyboard: 'terminal', stdin: 'a' }));
  const { page, printed } = user;
  await printed('c');
  await cluster.controller.kill();
  await page.getByText('The controller is out of reach. Reconnecting…').waitFor();
  await cluster.startController();
  await until(async () => (await page.getByText('Reconnecting…').count()) === 0);
  await page.getByLabel('Keyboard').press('x');
  await printed(/^cz$/);
});
