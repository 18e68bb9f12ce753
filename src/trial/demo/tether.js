// For `node --import`, over an IPC channel: if the demo is killed, its queuebot stops and tidies up.
// It is JavaScript because it loads before all else, a TypeScript loader included.
import { rmSync } from 'node:fs';

// Named here and not by QUEUEBOT_HOME, so that it can never be someone's real home.
const home = new URL(import.meta.url).searchParams.get('home');

function stop() {
  if (!process.emit('SIGTERM')) process.exit();
}

process.on('exit', () => rmSync(home, { recursive: true, force: true }));
process.on('disconnect', stop);
if (!process.connected) stop();
