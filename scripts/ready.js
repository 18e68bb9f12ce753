// Installs and builds when needed, so that each npm script works alone on a fresh clone.
// This file keeps to what Node 12 can parse, so that an old Node gets a message.
import { readFileSync } from 'fs';

const { engines } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));
const oldest = engines.node.replace('>=', '');

if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
  console.error(
    `queuebot: this is Node ${process.versions.node}, and queuebot needs ${oldest} or newer. ` +
      'Install one from https://nodejs.org and try again.',
  );
  process.exit(1);
}

import('./steps/make-ready.js').then(({ makeReady }) => makeReady());
