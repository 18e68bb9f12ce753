import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { MAX_CONFIG_BYTES } from '../../config/decode.js';
import { exampleCalled, EXAMPLES } from '../../trial/demo/examples.js';
import { runDemo } from '../../trial/demo/run.js';
import { exampleScript, ownScript, type Script } from '../../trial/demo/script.js';
import { messageOf, OwnerError } from '../../errors.js';
import { check } from './check.js';
import { databasePath } from '../home/paths.js';
import { print } from '../terminal/print.js';

interface Options {
  config?: string | undefined;
  example?: string | undefined;
  port?: string | undefined;
}

function portOf(typed = '0'): number {
  if (/^\d{1,5}$/.test(typed) && Number(typed) <= 65535) return Number(typed);
  throw new OwnerError(`--port takes a number up to 65535, such as 8080, not "${typed}".`, 2);
}

/** Undefined if the config is invalid. A pipe is refused, since `check` then reads it again. */
async function scriptIn(file: string): Promise<Script | undefined> {
  let bytes: Buffer;
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('it is not a file');
    if (stats.size > MAX_CONFIG_BYTES) return undefined;
    bytes = readFileSync(file);
  } catch (error) {
    const fix = 'Give --config the path of a config file.';
    throw new OwnerError(`Cannot read ${file} (${messageOf(error)}). ${fix}`, 2);
  }
  return ownScript(basename(file), bytes, Date.now());
}

function scriptOfExample(typed = EXAMPLES[0].name): Promise<Script> {
  const example = exampleCalled(typed);
  if (example) return exampleScript(example, Date.now());
  const names = EXAMPLES.map(({ name }) => name.toLowerCase()).join(', ');
  throw new OwnerError(`--example takes one of: ${names}. There is no "${typed}".`, 2);
}

export async function demo({ config, example, port: typedPort }: Options): Promise<number> {
  const port = portOf(typedPort);
  const script = await (config === undefined ? scriptOfExample(example) : scriptIn(config));
  if (!script) return check(config ?? '', {});

  const stop = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stop.abort());
  print('Starting queuebot against a local stand-in for Telegram. No account is used.');
  const onReady = (url: string) =>
    print('', `  Open ${url}`, '', 'Ctrl-C stops the demo and deletes all that it stored.');
  await runDemo({ script, port, databasePath, asked: stop.signal, onReady });
  return 0;
}
