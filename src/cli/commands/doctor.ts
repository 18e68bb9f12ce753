import { findGroup, listGroups } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import { systemClock } from '../../time.js';
import { confirm } from '../terminal/ask.js';
import { reachRunning } from '../control/client.js';
import { attempt, type Finding } from '../doctor/finding.js';
import { probeSaved } from '../doctor/live-saved.js';
import { probe } from '../doctor/live.js';
import {
  checkDriver,
  checkFileModes,
  checkHome,
  checkSettings,
  checkZoneData,
} from '../doctor/machine.js';
import { checkTelegram } from '../doctor/telegram.js';
import { checkWebhook } from '../doctor/webhook.js';
import { controlPath } from '../home/paths.js';
import { print } from '../terminal/print.js';
import { withBot } from '../bot/reach.js';
import { inspectSettings } from '../home/settings.js';

const LABELS = { ok: 'ok     ', note: 'note   ', problem: 'PROBLEM' };

export async function doctor({ live }: { live?: string }): Promise<number> {
  if (live !== undefined) return testLive(live);
  const all: Finding[] = [];
  function report(title: string, findings: Finding[]): void {
    if (findings.length === 0) return;
    all.push(...findings);
    print(title, ...findings.map(({ level, text }) => `  ${LABELS[level]}  ${text}`), '');
  }

  const driver = await checkDriver();
  const inspected = inspectSettings();
  const setUp = [...checkSettings(inspected), ...checkHome()];
  report('This machine', [...setUp, ...checkFileModes(), ...checkZoneData(), ...driver]);
  report('Webhooks', await checkWebhook(inspected.settings));
  // A running process may have been given its login in an environment of its own.
  const running = await reachRunning(controlPath());
  running?.close();
  if (running || ![...setUp, ...driver].some(isProblem)) {
    const online = () => withBot((bot) => checkTelegram(bot, report)).then(() => []);
    report('The account', await attempt(online));
  }

  const problems = all.filter(isProblem);
  const count = `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'}`;
  print(problems.length === 0 ? 'No problem found.' : `${count} to fix. Then run this again.`);
  return Math.max(0, ...problems.map(({ exitCode = 1 }) => exitCode));
}

const isProblem = ({ level }: Finding) => level === 'problem';

function testLive(typed: string): Promise<number> {
  return withBot(async ({ actions, gateway }) => {
    await actions.connect();
    const joined = await listGroups(gateway);
    const name = await findGroup(gateway, typed, joined);
    if (!(await actions.chosen(joined)).groups.some(({ id }) => id === name.id)) {
      const fix = `Run "queuebot groups add ${name.id}" first.`;
      throw new OwnerError(`queuebot writes only in chosen groups. ${fix}`, 2);
    }
    const group = await gateway.groupInfo(name);
    if (!group.canWrite || group.reactions.length === 0) {
      throw new OwnerError(
        'The test needs a group where you can write and react. See "queuebot doctor".',
      );
    }
    if (
      !(await confirm(
        'Post one test message in that group, as you, and try two in Saved Messages?',
      ))
    ) {
      throw new OwnerError('Nothing was posted.');
    }
    const { id: ownerId } = await gateway.me();
    print(
      'First Saved Messages, for half a minute. Your phone should ring once, unless Telegram is open on it.',
    );
    const seen = {
      ...(await probeSaved(gateway, systemClock)),
      ...(await probe({ gateway, group, ownerId, clock: systemClock, tell: print })),
    };
    const lines = Object.entries(seen).map(([question, answer]) => `  ${question}: ${answer}`);
    print('', 'How Telegram behaved (this names nobody, so it is safe to share):', ...lines);
    return 0;
  });
}
