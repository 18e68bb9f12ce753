import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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
