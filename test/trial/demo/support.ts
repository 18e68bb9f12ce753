/** The built `queuebot demo`, as a process with a temporary folder of its own. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { until } from '../../e2e/support/until.js';

const MAIN = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));

/** `files` are put into the folder that it runs in. Call `close` afterwards. */
export function launch(args = [], { files = {}, env = {} } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'qb-'));
  const temp = join(cwd, 'tmp');
  mkdirSync(temp);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  const child = spawn(process.execPath, [MAIN, ...args], { cwd, env: { TMPDIR: temp, ...env } });
  const demo = {
    cwd,
    output: '',
    url: undefined,
    ended: new Promise((resolve) => child.on('close', (code, signal) => resolve(code ?? signal))),
    leftovers: () => readdirSync(temp),
    async ready() {
      const explain = () => demo.output;
      [demo.url] = await until(() => /http:\S+(?=\/\n)/.exec(demo.output), {
        explain,
        timeout: 28_000,
      });
      return demo;
    },
    view: async () => (await fetch(`${demo.url}/view`)).json(),
    act: (action, origin = demo.url) =>
      fetch(`${demo.url}/act`, {
        method: 'POST',
        headers: { origin },
        body: JSON.stringify(action),
      }),
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return demo.ended;
    },
    async close() {
      await demo.stop();
      rmSync(cwd, { recursive: true, force: true });
    },
  };
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (demo.output += text));
  }
  return demo;
}
