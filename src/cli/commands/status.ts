import {
  copyAges,
  describeCopies,
  describeGroups,
  statusOf,
  timeOfProblem,
  type Status,
} from '../../engine/engine.js';
import { openStore } from '../../store/store.js';
import { reachRunning } from '../control/client.js';
import { controlPath, databasePath, homeFolder } from '../home/paths.js';
import { inspectSettings } from '../home/settings.js';
import { print } from '../terminal/print.js';

const EARLIER_SHOWN = 5;

/** Takes no lock, so that it can never keep queuebot from starting. */
async function readStatus() {
  const bot = await reachRunning(controlPath());
  const live = await bot?.actions.status().finally(() => bot.close());
  const life = { running: bot !== undefined, connected: bot?.gateway.connected() ?? false };
  if (live) return { ...life, ...live };
  const store = await openStore(databasePath(), { readOnly: true });
  const state = await store.load().finally(() => store.close());
  return {
    ...life,
    ...statusOf(state, Date.now()),
    copies: copyAges(state, store, inspectSettings().settings.cloudBackup, Date.now()),
  };
}

function describeProblems({ problems, groups }: Status): string[] {
  function section(title: string, shown: Status['problems']): string[] {
    const rows = shown.map((problem) => {
      const { group, text, standing } = problem;
      const label = `${standing === 'fixed' ? '[fixed] ' : ''}${timeOfProblem(problem, groups)}`;
      return `\n  ${label}  ${group ? `${group}: ` : ''}${text}`;
    });
    return rows.length > 0 ? [title + rows.join('')] : [];
  }
  const current = problems.filter(({ standing }) => standing === 'current');
  const earlier = problems.filter(({ standing }) => standing !== 'current');
  return [
    ...section('Current problems:', current),
    ...section('Earlier problems:', earlier.slice(0, EARLIER_SHOWN)),
  ];
}

export async function status({ json = false }: { json?: boolean }): Promise<number> {
  const found = await readStatus();
  if (json) {
    process.stdout.write(`${JSON.stringify(found, null, 2)}\n`);
    return 0;
  }
  const { running, connected, halted, groups, failing, requests } = found;
  const calls = Object.entries(requests).sort(([, a], [, b]) => b - a);
  const link = connected ? 'and connected' : 'but has no connection to Telegram';
  const parts = [
    running
      ? `queuebot is running ${link}.`
      : `queuebot is not running in ${homeFolder()}. Start it with "queuebot start".`,
    halted,
    ...failing.map(({ group, text }) => `${group ? `${group}: ` : ''}${text}`),
    ...(groups.length > 0
      ? describeGroups(groups)
      : ['No group is served yet: see "queuebot groups".']),
    groups.length > 0 && describeCopies(found.copies).join('\n'),
    calls.length > 0 &&
      `Requests since the start: ${calls.map(([method, count]) => `${method} ${count}`).join(', ')}.`,
    ...describeProblems(found),
  ];
  print(parts.filter(Boolean).join('\n\n'));
  return 0;
}
