/** The built program, as a process that can reach nothing but a served world. */
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { ShiftableClock, createWorld, serve } from '../../../src/trial/sandbox/index.js';
import { until } from './until.js';

export const API_HASH = '0123456789abcdef0123456789abcdef';

const built = (path) => new URL(`../../../dist/${path}`, import.meta.url);
const NODE_ARGS = [
  '--import',
  built('trial/sandbox/preload.js').href,
  fileURLToPath(built('cli/main.js')),
];

/** What a piped process and one in a terminal have in common. */
function track(pid, kill) {
  let finish;
  let seen = 0;
  const program = {
    pid,
    stdout: '',
    stderr: '',
    /** Both streams, with no colours. */
    get output() {
      return stripVTControlCharacters(program.stdout + program.stderr);
    },
    /** Set once it has ended: the exit code, or the name of the signal that killed it. */
    code: undefined,
    /** Resolves to the program once it has ended. */
    ended: new Promise((resolve) => (finish = resolve)),
    /** As `until`, but a failure shows the output. */
    until: (condition, timeout = undefined) =>
      until(condition, { timeout, explain: () => program.output }),
    /** Waits for text that comes after whatever the previous call found. */
    async says(pattern) {
      const match = await program.until(() => pattern.exec(program.output.slice(seen)));
      seen += match.index + match[0].length;
      return match;
    },
    stop(signal = 'SIGTERM') {
      if (program.code === undefined) kill(signal);
      return program.ended;
    },
  };
  return [program, (code) => finish(Object.assign(program, { code }))];
}

function startPiped(args, options, input) {
  const child = spawn(process.execPath, args, options);
  const [program, end] = track(child.pid, (signal) => child.kill(signal));
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (program[name] += text));
  }
  child.stdin.on('error', () => undefined).end(input);
  child.on('close', (code, signal) => end(code ?? signal));
  return program;
}

async function startInTerminal(args, options) {
  const pty = await import('@lydell/node-pty');
  const child = pty.spawn(process.execPath, args, { ...options, cols: 200, rows: 50 });
  const [program, end] = track(child.pid, (signal) => child.kill(signal));
  child.onData((text) => (program.stdout += text));
  child.onExit(({ exitCode, signal }) => end(signal ? `signal ${signal}` : exitCode));
  return Object.assign(program, {
    press: (keys) => child.write(keys),
    /** Waits for the question, types the answer, and waits for the prompt to take it. */
    async answer(question, text) {
      await program.says(question);
      child.write(`${text}\r`);
      await program.says(/\n/);
    },
  });
}

/**
 * A world, its server and a temporary home. With `loggedIn`, the home has an API pair and a login.
 * `env` goes to every process; the other options go to `createWorld`. Call `close` afterwards.
 */
export async function createStage({ loggedIn = true, env = {}, ...worldOptions } = {}) {
  const world = createWorld({
    clock: new ShiftableClock('2027-01-04T09:00:00Z'),
    reactionNotifications: 'everyone',
    ...worldOptions,
  });
  const server = await serve(world);
  const home = mkdtempSync(join(tmpdir(), 'queuebot-'));
  const programs = [];
  if (loggedIn) {
    const secret = { mode: 0o600 };
    writeFileSync(join(home, '.env'), `TELEGRAM_API_ID=1\nTELEGRAM_API_HASH=${API_HASH}\n`, secret);
    mkdirSync(join(home, 'sessions'));
    writeFileSync(join(home, 'sessions', 'queuebot.session'), server.session(), secret);
  }

  const argsFor = (command, nodeArgs = []) => [
    ...nodeArgs,
    ...NODE_ARGS,
    ...(Array.isArray(command) ? command : command.split(' ')),
  ];
  const optionsWith = (more) => ({
    cwd: home,
    env: { PATH: process.env.PATH, ...server.env, ...env, ...more },
  });
  const kept = (program) => (programs.push(program), program);

  /** `command` is a list of arguments, or a text that is split at spaces. Stdin is `input`. */
  const start = (command = 'start', { env = {}, input = '', nodeArgs = [] } = {}) =>
    kept(startPiped(argsFor(command, nodeArgs), optionsWith(env), input));

  return {
    world,
    server,
    home,
    start,
    /** Another program, which shares the world's time and can reach only this machine. */
    startScript: (path, env = {}) =>
      kept(startPiped([...NODE_ARGS.slice(0, 2), path], optionsWith(env), '')),
    /** Runs a command to its end. */
    run: (command, options = {}) => start(command, options).ended,
    terminal: async (command, { env = {} } = {}) =>
      kept(await startInTerminal(argsFor(command), optionsWith(env))),
    async close() {
      await Promise.all(programs.map((program) => program.stop('SIGKILL')));
      await server.close();
      rmSync(home, { recursive: true, force: true });
    },
  };
}

/** In a `describe`: returns `createStage`, with each stage closed after its test. */
export function useStages() {
  const stages = [];
  afterEach(() => Promise.all(stages.splice(0).map((stage) => stage.close())));
  return async (options = {}) => {
    stages.push(await createStage(options));
    return stages.at(-1);
  };
}
