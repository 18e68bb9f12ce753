/**
 * The watchdog is a scheduled message which says that queuebot is not running. It is due a little after
 * the next post and is moved on as posts go out, so Telegram sends it only if queuebot is gone.
 * Nothing is stored about it: Telegram's queue is read before each change.
 */
import { failedAs } from '../../chat/failure.js';
import type { Reader, Writer } from '../../chat/gateway.js';
import type { Message, RichText } from '../../chat/message.js';
import { clipped } from '../../render/head.js';
import type { State } from '../../store/state.js';
import { DAY, HOUR, MINUTE, SECOND } from '../../time.js';
import { newRandomId } from '../mutations/outbox.js';
import { backOff, noBackoff } from '../state/backoff.js';
import { hashOf } from '../state/hash.js';
import type { Known } from '../state/known.js';
import { chosenGroups } from '../state/lookup.js';
import { oneAtATime } from '../state/one-at-a-time.js';
import type { SendContext } from './context.js';

/** How long after the next post it is due. It stays put within these bounds, since each move is a write. */
const AFTER_POST = { least: 10 * MINUTE, most: 25 * MINUTE };
/** Telegram schedules up to a year ahead. */
const FURTHEST = 360 * DAY;
/** The owner can delete it, unannounced. */
const LOOK_EVERY = 12 * HOUR;

const HEAD = '🤖 queuebot is not running, or cannot reach Telegram';

export const WATCHDOG_LEFT =
  'A scheduled message that says queuebot is not running may be left. Delete it in Telegram, under the calendar sign in Saved Messages.';

/** After so many tries in a row, the log says so. */
const LASTING = 12;
const FAILING =
  'The scheduled message that says queuebot is not running cannot be kept up to date. It may come in error, or not at all. "queuebot doctor --live GROUP" tries scheduling.';

type Standing = Pick<Message, 'date' | 'text'>;

export const isWatchdog = ({ text }: Pick<Message, 'text'>): boolean => text.startsWith(HEAD);

const homeMark = ({ account }: State) => `Home ${account.homeId ?? ''},`;

function groupsMark(state: State): string {
  const ids = chosenGroups(state).map(({ chat }) => chat.id);
  return `groups ${hashOf(ids.sort().join())}`;
}

function textOf(state: State): string {
  const [first, ...others] = chosenGroups(state).map(({ chat }) => clipped(chat.title, 60));
  const groups = `“${first ?? ''}”${others.length > 0 ? ` and ${others.length} more` : ''}`;
  return `${HEAD}, so the lists of ${groups} stand still. Check its computer, and start it again.\n\nWhile it runs, it keeps putting this message off. ${homeMark(state)} ${groupsMark(state)}`;
}

/** A home that lost every copy has a new name, and knows the message that it left by its groups. */
async function findOwn(reader: Reader, state: State): Promise<Message[]> {
  return (await reader.scheduled()).filter(
    ({ text }) =>
      isWatchdog({ text }) && (text.includes(homeMark(state)) || text.endsWith(groupsMark(state))),
  );
}

/** One that another machine has taken over is that machine's to keep. */
export async function removeWatchdog(gateway: Reader & Writer, state: State): Promise<void> {
  const own = state.account.movedAway ? [] : await findOwn(gateway, state);
  if (own.length > 0) await gateway.unschedule(own.map(({ id }) => id));
}

/** Never, while writing is stopped: the message could not be moved on then. */
function nextPostAt({ state, clock, watch }: Known, standing: Standing | undefined): number {
  // Until a group's schedule has been read, the message that stands is taken to be right.
  const assumed = (standing?.date ?? Infinity) - AFTER_POST.most;
  const times = chosenGroups(state).map(({ id }) => watch(id).planAt);
  const next = Math.min(...times.map((at) => (at === -Infinity ? assumed : at)));
  const now = clock.now();
  return state.account.halted || next > now + FURTHEST ? Infinity : Math.max(next, now);
}

function isRight(known: Known, standing: Standing | undefined): boolean {
  const postAt = nextPostAt(known, standing);
  if (!standing) return postAt === Infinity;
  const after = standing.date - postAt;
  return (
    after > AFTER_POST.least && after <= AFTER_POST.most && standing.text === textOf(known.state)
  );
}

export interface Watchdog {
  /** Sets, moves or removes the message, if that is needed. */
  keep(): Promise<void>;
  /** Runs a task with no new message being set meanwhile, and has the queue read again after it. */
  holdOff(task: () => Promise<void>): Promise<void>;
}

export function createWatchdog(ctx: SendContext): Watchdog {
  const { clock, writer } = ctx;
  const inTurn = oneAtATime();
  const tries = noBackoff();
  let standing: Standing | undefined;
  let lookedAt = -Infinity;

  /** A flood wait or a ban on edits must not let it go out, so it is then replaced. */
  const move = (id: number, content: RichText, date: number) =>
    writer.reschedule(id, content, date).then(
      () => true,
      (error: unknown) => {
        if (failedAs(error, 'flood', 'refused', 'muted', 'message-gone')) return false;
        throw error;
      },
    );

  async function putRight(): Promise<void> {
    const [own, ...doubles] = await findOwn(ctx.reader, ctx.state);
    standing = own;
    if (doubles.length > 0) await writer.unschedule(doubles.map(({ id }) => id));
    if (isRight(ctx, own)) return;
    const date = Math.floor((nextPostAt(ctx, own) + AFTER_POST.most) / SECOND) * SECOND;
    const content = { text: textOf(ctx.state), entities: [] };
    if (!own || date === Infinity || !(await move(own.id, content, date))) {
      if (own) await writer.unschedule([own.id]);
      standing = undefined;
      if (date === Infinity) return;
      await writer.schedule({ ...content, randomId: newRandomId() }, date);
    }
    standing = { date, text: content.text };
  }

  return {
    keep: () =>
      inTurn(async () => {
        const now = clock.now();
        const { homeId, movedAway } = ctx.state.account;
        if (homeId === undefined || movedAway || now < tries.retryAt) return;
        if (now < lookedAt + LOOK_EVERY && isRight(ctx, standing)) return;
        if (tries.failures === LASTING) ctx.log.warn(FAILING);
        const isNear = (standing?.date ?? Infinity) < now + 2 * HOUR;
        backOff(tries, now, isNear ? 2 * MINUTE : HOUR);
        lookedAt = -Infinity;
        await putRight();
        lookedAt = now;
        Object.assign(tries, noBackoff());
      }),
    holdOff: (task) =>
      inTurn(() => {
        lookedAt = -Infinity;
        return task();
      }),
  };
}
