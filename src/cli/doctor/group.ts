import { failedAs } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import type { Chat, GroupInfo } from '../../chat/group.js';
import { inspectConfig } from '../../engine/engine.js';
import { describeProblem } from '../../render/problems.js';
import { HOUR, SECOND } from '../../time.js';
import { note, ok, problem, type Finding } from './finding.js';

interface Account {
  gateway: Gateway;
  ownerId: string;
  editLimit: number;
  /** The group's pinned config has been accepted. */
  isRunning?: boolean;
}

export async function checkGroup(account: Account, chat: Chat): Promise<Finding[]> {
  const info = await account.gateway.groupInfo(chat).catch((error: unknown) => {
    if (!failedAs(error, 'no-access')) throw error;
  });
  if (info?.upgradedTo) {
    const news = note('The group has become a supergroup, and queuebot follows it there.');
    return [news, ...(await checkGroup(account, info.upgradedTo))];
  }
  if (!info?.member) {
    const fix = `Join it again, or run "queuebot groups remove ${chat.id}".`;
    return [problem(`The account is not in this group. ${fix}`)];
  }
  return [
    ...checkRights(info),
    checkReactions(info),
    ...checkTimers(info, account.editLimit),
    ...(await checkConfig(account, info)),
  ];
}

function checkRights({ canWrite, canPin, disguised }: GroupInfo): Finding[] {
  return [
    canWrite
      ? ok('The account is a member and may write.')
      : problem('The account may not write here. Ask an admin to let it send messages.'),
    canPin
      ? ok('It may pin.')
      : note('It may not pin, so "pin: yes" does nothing. An admin can give it that right.'),
    disguised &&
      note(
        'Your messages here go out anonymously or as a channel. Where Telegram allows no other way, ' +
          'so do the posts, and a lost database cannot find them again. Switch "Remain anonymous" off.',
      ),
  ].filter((finding) => typeof finding === 'object');
}

function checkReactions({ reactions, reactionsUnstated, onlyAdminsReact }: GroupInfo): Finding {
  if (onlyAdminsReact && reactions.length > 0)
    return problem(
      "Members may not react, so they cannot sign up with a tap. An admin can allow it in the group's settings, under Permissions.",
    );
  const fix = "An admin can change that in the group's settings, under Reactions.";
  if (reactionsUnstated)
    return note(`Reactions may be switched off: Telegram does not say. ${fix}`);
  if (reactions === 'all') return ok('All reactions are allowed.');
  if (reactions.length === 0) return problem(`Reactions are off, so nobody can sign up. ${fix}`);
  return note(`Only these reactions are allowed: ${reactions.join(' ')}. ${fix}`);
}

function checkTimers(info: GroupInfo, editLimit: number): Finding[] {
  const { kind, canPin, slowMode, autoDelete } = info;
  const fix = kind === 'basic' ? 'Only a supergroup can lift that' : 'The right to pin lifts that';
  return [
    kind === 'supergroup' && canPin
      ? ok('Posts can be edited for ever.')
      : note(
          `Posts can be edited for ${Math.round(editLimit / HOUR)} hours; a list then goes on in a new message. ${fix}.`,
        ),
    slowMode > 0 &&
      note(
        `Slow mode holds queuebot to one message in ${slowMode / SECOND} s. Admins are free of it.`,
      ),
    autoDelete > 0 &&
      note(
        `Messages are deleted after ${Math.round(autoDelete / HOUR)} hours, the config too. An admin can switch auto-delete off.`,
      ),
  ].filter((finding) => typeof finding === 'object');
}

const UNUSABLE = {
  untagged:
    'A pinned message has the lines of an event, but no #queue line. Add it as the first line.',
  unsupported:
    'A pinned message is of a kind that queuebot cannot read. Pin the config as plain text.',
  hidden:
    'The pinned message is in history that is hidden from this account. Send the config again and pin it.',
};

async function checkConfig(
  { gateway, ownerId, isRunning }: Account,
  info: GroupInfo,
): Promise<Finding[]> {
  const { found, foreign, unusable } = await inspectConfig(gateway, info, ownerId);
  const ignored = foreign.map(({ id }) =>
    note(`The pinned config in message ${id} is ignored: only an admin's or your own counts.`),
  );
  if (!found && unusable) return [...ignored, problem(UNUSABLE[unusable])];
  if (!found) {
    const fix = 'As an admin or yourself, pin a message that starts with #queue.';
    return [...ignored, problem(`No config is pinned. ${fix}`)];
  }
  const { result } = found;
  if (!result.ok && isRunning) {
    const asked = result.errors.map((each) =>
      note(`Its next edit must settle line ${each.line}: ${describeProblem(each, 'en')}`),
    );
    return [...ignored, ok('The config runs as it was last understood.'), ...asked];
  }
  const flagged = (result.ok ? result.warnings : result.errors).map((each) =>
    (result.ok ? note : problem)(`Config, line ${each.line}: ${describeProblem(each, 'en')}`),
  );
  if (!result.ok) return [...ignored, ...flagged];
  const count = result.config.events.length;
  const valid = ok(
    `The pinned config is valid, with ${count} ${count === 1 ? 'event' : 'events'}.`,
  );
  return [...ignored, valid, ...flagged];
}
