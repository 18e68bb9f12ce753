/** What a visitor can do on the page. */
import { setTimeout as pause } from 'node:timers/promises';
import { z } from 'zod';
import { LONGEST_MESSAGE } from '../../render/signs.js';
import { Refusal } from '../sandbox/index.js';
import type { State } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { nextDue } from './due.js';
import { editConfig } from './scene.js';
import { hasSentAll, moveTimeTo, type Stage, waitForState } from './stage.js';

const inGroup = { chat: z.string() };
const byPerson = { ...inGroup, who: z.string() };
const ACTION = z.discriminatedUnion('do', [
  z.object({ do: z.literal('react'), ...byPerson, message: z.number(), emoji: z.string() }),
  z.object({ do: z.literal('say'), ...byPerson, text: z.string(), replyTo: z.number().optional() }),
  z.object({ do: z.literal('configure'), ...inGroup, text: z.string() }),
  z.object({ do: z.literal('skip'), to: z.number() }),
  z.object({ do: z.literal('destroy') }),
]);
type Action = z.infer<typeof ACTION>;

const REFUSALS: Record<string, string> = {
  MESSAGE_EMPTY: 'Telegram takes no empty message. Write something first.',
  MESSAGE_TOO_LONG: `Telegram takes at most ${LONGEST_MESSAGE} characters in a message. Shorten it.`,
  MESSAGE_NOT_MODIFIED: 'Nothing has changed yet. Edit a line, or cancel.',
  REACTIONS_TOO_MANY: 'This message can take no more kinds of reaction. Pick one that it has.',
  REACTION_INVALID: 'Telegram has no such reaction. Pick another.',
};

/** queuebot reads a group's commands at most twice a second, and ignores one that has grown old. */
const TIME_TO_NOTICE = 700;
const TIME_TO_CATCH_UP = 4 * SECOND;
/** How far the copy in Saved Messages can be behind. */
const TIME_TO_COPY = 5 * MINUTE;

/** Its message is for the visitor. */
export class Declined extends Error {}

export function decline(why = 'The demo does not know that request. Reload the page.'): never {
  throw new Declined(why);
}

function actInGroup(stage: Stage, action: Exclude<Action, { do: 'skip' | 'destroy' }>): void {
  const group = stage.groups.find(({ id }) => id === action.chat) ?? decline();
  if (action.do === 'configure') {
    return editConfig(stage, stage.configs.get(group) ?? decline(), action.text);
  }
  const who = stage.people.find(({ id }) => id === action.who) ?? decline();
  const messageAt = (id: number) => group.message(id) ?? decline();
  if (action.do === 'say') {
    const replyTo = action.replyTo === undefined ? undefined : messageAt(action.replyTo);
    return void group.say(who, action.text, { replyTo });
  }
  // As in the apps: a second tap takes it back, and one too many pushes out the oldest.
  const message = messageAt(action.message);
  const held = message.emojisOf(who);
  const others = held.filter((emoji) => emoji !== action.emoji);
  const wanted = others.length < held.length ? others : [...held, action.emoji];
  message.react(who, ...wanted.slice(who.premium ? -3 : -1));
}

/** Goes no further than the next thing due, so that neither a double click nor a stale page can. */
async function skip(stage: Stage, to: number): Promise<void> {
  const now = () => stage.world.clock.now();
  // Seen from before the skip, a post stays due until its list is open.
  const from = now();
  const dueAt = (state: State) => nextDue(state, from)?.at;
  const caughtUp = (state: State) => hasSentAll(state) && (dueAt(state) ?? Infinity) > now();
  await waitForState(stage, caughtUp, TIME_TO_CATCH_UP);
  await moveTimeTo(stage, Math.min(to, dueAt(await stage.machine.state()) ?? 0));
  await waitForState(stage, caughtUp, TIME_TO_CATCH_UP);
}

/** As the page says, time passes first if the copy is behind. */
async function destroyDisk(stage: Stage): Promise<void> {
  await waitForState(stage, hasSentAll, TIME_TO_CATCH_UP);
  if (!(await stage.machine.isCopied())) {
    const from = stage.world.clock.now();
    await moveTimeTo(stage, from + TIME_TO_COPY);
    const isCopied = ({ account }: State) => (account.copied?.at ?? 0) >= from;
    if (!(await waitForState(stage, isCopied, 3 * TIME_TO_CATCH_UP)))
      decline('queuebot is still making its copy. Try again in a moment.');
  }
  await stage.machine.destroyDisk();
}

/** Returns the function that carries out a request of the page, or throws `Declined`. */
export function createActions(stage: Stage): (request: unknown) => Promise<void> {
  let actedAt = -Infinity;
  /** Both of these move the time, so only one runs at once. */
  let moving: { do: 'skip' | 'destroy'; done: Promise<void> } | undefined;
  return async (request) => {
    const action = ACTION.safeParse(request).data ?? decline();
    if (action.do === 'skip' || action.do === 'destroy') {
      if (moving && moving.do !== action.do) decline('Wait a moment: queuebot is catching up.');
      moving ??= {
        do: action.do,
        done: pause(Math.max(0, actedAt + TIME_TO_NOTICE - performance.now()))
          .then(() => (action.do === 'skip' ? skip(stage, action.to) : destroyDisk(stage)))
          .finally(() => (moving = undefined)),
      };
      return moving.done;
    }
    try {
      actInGroup(stage, action);
      actedAt = performance.now();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      decline(REFUSALS[error.message] ?? `Telegram would refuse that (${error.message}).`);
    }
  };
}
