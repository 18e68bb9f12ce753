/** The account, and then each chosen group. Nothing here writes. */
import { describeCopies, findParts, listGroups, type GroupStatus } from '../../engine/engine.js';
import { SECOND } from '../../time.js';
import type { Actions, Bot } from '../control/protocol.js';
import { attempt, note, ok, problem, type Finding } from './finding.js';
import { checkGroup } from './group.js';
import { checkNotifications } from './notifications.js';

const HARMLESS_SKEW = 30 * SECOND;

function checkClock(serverTime: number): Finding {
  const skew = Date.now() - serverTime;
  if (Math.abs(skew) < HARMLESS_SKEW) return ok("This machine's clock agrees with Telegram's.");
  const by = `${Math.round(Math.abs(skew) / SECOND)} s ${skew > 0 ? 'ahead' : 'behind'}`;
  return note(
    `This machine's clock is ${by}. Posts go by Telegram's clock, but the times in the log are wrong. Switch on time synchronisation (NTP).`,
  );
}

function checkPushes({ messages, reactions, removals }: GroupStatus['pushes']): Finding {
  const doubted = [
    messages === 'doubted' && 'messages',
    reactions === 'doubted' && 'reactions',
    removals === 'doubted' && reactions !== 'doubted' && 'removed reactions',
  ].filter(Boolean);
  if (doubted.length > 0) {
    return note(
      `Pushes are not trusted for ${doubted.join(' and ')}, since Telegram left some out. queuebot polls for them, which takes more requests, until they come reliably again.`,
    );
  }
  return reactions === 'trusted'
    ? ok('Pushes are trusted, for messages and for reactions.')
    : note(
        'Pushes are trusted for messages. Reactions are polled for until Telegram has pushed one.',
      );
}

async function checkCopies(
  gateway: Bot['gateway'],
  { copies, problems }: Awaited<ReturnType<Actions['status']>>,
) {
  if (copies.disk === null && (await findParts(gateway)).length > 0)
    return [
      note(
        'This home has never run, but Saved Messages has a copy. "queuebot start" restores it, unless you choose other groups here first.',
      ),
    ];
  const failing = problems.filter(
    ({ cause, standing }) => standing === 'current' && cause === 'copy',
  );
  return [...describeCopies(copies).map(ok), ...failing.map(({ text }) => problem(text))];
}

export async function checkTelegram(
  { actions, gateway }: Bot,
  report: (title: string, findings: Finding[]) => void,
): Promise<void> {
  const status = await actions.status();
  await actions.connect();
  const owner = await gateway.me();
  const { editLimit, serverTime } = await gateway.limits();
  const account = [ok('The login works.'), checkClock(serverTime)];
  account.push(await checkNotifications(gateway));
  const { halted, failing, groups: served } = status;
  if (halted) account.push(problem(halted));
  account.push(...failing.map(({ group, text }) => problem(group ? `${group}: ${text}` : text)));

  // A receiver can take a test, and still refuse the event whose turn it is.
  const outages = status.problems.filter(
    ({ cause, standing }) => cause === 'webhook' && standing === 'current',
  );
  account.push(...outages.map(({ text }) => problem(text)));

  const { groups, unknown } = await actions.chosen(await listGroups(gateway));
  account.push(...unknown.map((text) => problem(text, 2)));
  if (groups.length + unknown.length === 0) {
    account.push(problem('No group is chosen. Run "queuebot groups add GROUP".', 2));
  }
  report('The account', account);
  report('Copies', await checkCopies(gateway, status));

  for (const group of groups) {
    const { paused, pushes, config } = served.find(({ id }) => id === group.id) ?? {};
    const findings = await attempt(() =>
      checkGroup({ gateway, ownerId: owner.id, editLimit, isRunning: config === 'active' }, group),
    );
    // Some refusals show only when queuebot writes.
    if (paused && findings.every(({ level }) => level !== 'problem'))
      findings.push(problem(paused));
    if (pushes) findings.push(checkPushes(pushes));
    report(`${group.title} (${group.id})`, findings);
  }
}
