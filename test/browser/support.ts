import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];
/** So that the browser itself asks nothing of the network. */
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launchBrowser() {
  const { CHROME_BIN: named, PATH = '' } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = (named ? [named] : onPath).find((path) => existsSync(path));
  if (!executablePath) {
    throw new Error(
      `There is no browser ${named ? `at ${named}` : 'on the PATH'}. Install Chromium ` +
        '(Debian: apt-get install chromium), or set CHROME_BIN to the path of Chromium or Chrome.',
    );
  }
  return chromium.launch({ executablePath, args: QUIET });
}

const phone = (width, height) => ({ viewport: { width, height }, hasTouch: true, isMobile: true });
export const SCREENS = {
  desktop: { viewport: { width: 1100, height: 742 } },
  laptop: { viewport: { width: 1366, height: 625 } },
  phone: phone(375, 553),
  narrow: phone(320, 568),
};

/** Whether its centre and the middle of each edge are on the screen, with nothing over them. */
const isInSight = (element, text) => {
  let box = element.getBoundingClientRect();
  if (text) {
    const nodes = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!nodes.currentNode.nodeValue?.includes(text)) if (!nodes.nextNode()) return false;
    const { currentNode: node } = nodes;
    const range = new Range();
    range.setStart(node, node.nodeValue.indexOf(text));
    range.setEnd(node, range.startOffset + text.length);
    [box] = range.getClientRects();
  }
  if (!box?.width) return false;
  const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
  const points = [
    [x, y],
    [box.left + 2, y],
    [box.right - 2, y],
    [x, box.top + 2],
    [x, box.bottom - 2],
  ];
  return points.every((point) => element.contains(document.elementFromPoint(...point)));
};

/** A visitor of the demo at `url`. `complaints` gathers page errors and requests to anywhere else. */
export async function visit(browser, url, screen) {
  const page = await browser.newPage({ ...screen, reducedMotion: 'reduce' });
  page.setDefaultTimeout(30_000);
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on(
    'console',
    (line) => /Content Security/i.test(line.text()) && complaints.push(line.text()),
  );
  page.on('request', (request) => request.url().startsWith(url) || complaints.push(request.url()));
  await page.goto(url);
  await page.locator('.message').first().waitFor();

  const message = (text) =>
    page.locator('.message', { has: page.locator('.text', { hasText: text }) }).last();
  const press = (name, within = page) => within.getByRole('button', { name }).last().click();
  const choose = (section, name) =>
    screen.isMobile
      ? page.locator(`${section} select`).selectOption({ label: name })
      : press(name, page.locator(section));
  const skipButton = (what) => page.locator('#skip[aria-disabled=false]', { hasText: what });
  const config = page.getByRole('textbox', { name: 'Config' });
  return {
    page,
    complaints,
    message,
    press,
    config,
    sees: (text) => message(text).waitFor(),
    post: (text) => page.locator('.post', { hasText: text }).filter({ hasNotText: '🔔' }).last(),
    tap: (on, emoji) => on.locator('.reaction', { hasText: emoji }).click(),
    become: (name) => choose('#people', name),
    /** Starts another example. */
    play: (name) =>
      Promise.all([page.waitForEvent('load', { timeout: 60_000 }), choose('#examples', name)]),
    isDue: (what) => skipButton(what).waitFor(),
    async skipTo(...moments) {
      for (const what of moments) await skipButton(what).click();
    },
    async pickReaction(on, emoji) {
      await press('React', on);
      await press(new RegExp(`^${emoji}`), page.locator('#picker'));
      await on.locator('.reaction[aria-pressed=true]', { hasText: emoji }).waitFor();
    },
    async send(text) {
      await page.getByRole('textbox', { name: 'Message' }).fill(text);
      await press('Send');
    },
    async editConfig(change) {
      await press('Pinned config');
      await config.fill(change(await config.inputValue()));
      await press('Save');
    },
    /** With `text`, only that part of it. */
    inSight: (what, text) =>
      (typeof what === 'string' ? page.locator(what).last() : what).evaluate(isInSight, text),
    overflows: () =>
      page.evaluate(
        ({ width, height }) =>
          document.documentElement.scrollWidth > width ||
          document.documentElement.scrollHeight > height,
        screen.viewport,
      ),
    shoot: (name) =>
      page.screenshot({
        path: fileURLToPath(new URL(`../../screenshots/${name}.png`, import.meta.url)),
      }),
  };
}
