/** Carrying out one command. What it does is stored together with the mark that it is done. */
import { closest, distance } from 'fastest-levenshtein';
import { TelegramError } from '../../chat/failure.js';
import type { Message } from '../../chat/message.js';
import { WARNING } from '../../render/config-replies.js';
import { WORDS } from '../../render/words/index.js';
import type { OccurrenceRecord } from '../../store/state.js';
import { MINUTE, SECOND } from '../../time.js';
import { localTime, type Context } from '../context.js';
import { switchGroup } from '../groups/choice.js';
import { isAdmin, readInfo } from '../groups/info.js';
import type { Tx } from '../ledger.js';
import type { Opening } from '../lists/opening.js';
import { refreshLists } from '../lists/refresh.js';
import { hasRoom, MOST_OPEN, open, settle } from '../lists/settle.js';
import { localeOf } from '../lookup.js';
import { enqueue } from '../sending/outbox.js';
import { Refusal, refuse, type Call, type Typed } from './call.js';
import { answerReason, mayAnswer, reply } from './reply.js';
import { COMMANDS, isCommand, usageOf, type Command } from './table.js';
import { isOrganizer, targetOf } from './target.js';

/** Who is an admin decides only the reply limit here, so an older answer will do. */
const ROUGHLY = 5 * MINUTE;

/** How long a command waits for reactions that cannot be read. */
const PATIENCE = MINUTE;

type Commit = (change: (tx: Tx) => void) => Promise<void>;

function decide(tx: Tx, { name, message }: Call, id: string, personId?: string): void {
  const by = { id: message.from.id, name: message.from.name };
  tx.editOccurrence(id, ({ decisions }) =>
    decisions.push({ command: name, by, at: message.date, personId }),
  );
}

function openFor(tx: Tx, call: Call, opening: Opening): void {
  if (!hasRoom(tx, call.groupId)) refuse(call.words.reply.tooManyLists(MOST_OPEN));
  decide(tx, call, open(call.ctx, tx, opening));
}

/** A decision outranks the reactions that were there before it, so those are read first. */
async function readFirst({ ctx, groupId, message }: Call, list: OccurrenceRecord): Promise<void> {
  const polledAt = () => ctx.watch(list.groupId).lists.get(list.id)?.polledAt ?? -Infinity;
  const sentBy = localTime(ctx, message.date) + SECOND;
  if (polledAt() > (ctx.watch(groupId).heardAt.get(message.id) ?? sentBy)) return;
  const now = ctx.clock.now();
  await refreshLists(ctx, list.groupId, true);
  if (polledAt() < now && now < sentBy + PATIENCE)
    throw new TelegramError('unsure', 'NOT_READ_YET');
}

async function actOnList(call: Call, command: Extract<Command, { on: unknown }>, commit: Commit) {
  const { ctx, groupId, words } = call;
  const ruling = command.who === 'organizers';
  const target = await targetOf(call, command.on).catch(async (error: unknown) => {
    if (ruling && !(await isOrganizer(call))) refuse(words.reply.organizersOnly);
    throw error;
  });
  const { id, groupId: hostId } = target;
  const organizer = await isOrganizer(call, target, ruling ? undefined : ROUGHLY);
  if (ruling && !organizer)
    refuse(hostId === groupId ? words.reply.organizersOnly : words.reply.hostOnly);
  await readFirst(call, target);

  await commit((tx) => {
    const occurrence = tx.state.occurrences[id];
    const copy = occurrence?.copies.find((one) => one.groupId === groupId);
    if (!occurrence || !copy || occurrence.ended) refuse(words.reply.over);
    const { list, personId, answer, opens } = command.does({ ...call, tx, occurrence, copy });
    if (list) tx.editOccurrence(id, (draft) => (draft.list = list));
    if (ruling) decide(tx, call, id, personId);
    settle(ctx, tx, id);
    if (opens) openFor(tx, call, opens);
    if (answer) reply(tx, call, organizer, answer, id);
  });
  ctx.ask(hostId, 'lists');
}

async function carryOut(call: Call, commit: Commit): Promise<void> {
  const { ctx, name, words, message, groupId } = call;
  const chat = ctx.ledger.state.groups[groupId]?.chat;
  if (name === 'on' || name === 'off') {
    if (!message.own) refuse(words.reply.ownerOnly);
    if (chat) await switchGroup(ctx, chat, message, name === 'on');
    return;
  }
  if (!isCommand(name)) {
    const nearest = closest(name.slice(0, 20), Object.keys(COMMANDS));
    const near = isCommand(nearest) && distance(name.slice(0, 20), nearest) <= 2;
    refuse(near ? words.reply.didYouMean(usageOf(nearest)) : words.reply.unknown);
  }
  const command = COMMANDS[name];
  if ('on' in command) return actOnList(call, command, commit);
  const organizer = await isOrganizer(
    call,
    undefined,
    command.who === 'anyone' ? ROUGHLY : undefined,
  );
  if (command.who === 'organizers' && !organizer) refuse(words.reply.organizersOnly);
  if ('opens' in command) return commit((tx) => openFor(tx, call, command.opens(tx.state, call)));
  if (!mayAnswer(ctx.ledger.state, call, organizer)) return;
  const answer = await command.tells(call);
  await commit((tx) => reply(tx, call, organizer, answer));
}

/** `/configure` with a file asks for that message to be pinned. */
async function configure(call: Call, commit: Commit): Promise<void> {
  const { ctx, groupId, message, words } = call;
  if (!(await isAdmin(ctx, groupId, message.from))) refuse(words.reply.adminsOnly);
  if (!message.file) refuse(words.config.needsFile);
  if (ctx.watch(groupId).pinnedIds.includes(message.id)) return;
  if (!(await readInfo(ctx, groupId))?.canPin) refuse(words.config.pleasePin);
  const place = { replyTo: message.id, topicId: message.topicId };
  await commit((tx) =>
    enqueue(ctx, tx, { reason: answerReason(call), groupId, kind: 'pin', text: '', ...place }),
  );
}

/** With no `typed`, the message is `/configure`. */
export async function runCommand(ctx: Context, groupId: string, message: Message, typed?: Typed) {
  const locale = localeOf(ctx.ledger.state, groupId);
  const { name = '', argument = '', lines = [] } = typed ?? {};
  const usage = isCommand(name) ? usageOf(name) : '';
  const words = WORDS[locale.language];
  const call: Call = { ctx, groupId, message, name, argument, lines, usage, locale, words };
  const chatId = ctx.ledger.state.groups[groupId]?.chat.id;
  const commit: Commit = (change) =>
    ctx.ledger.update((tx) => {
      if (tx.state.groups[groupId]?.chat.id !== chatId) return;
      change(tx);
      tx.editGroup(groupId, (group) => (group.readUpTo = message.id));
    });
  try {
    await (typed ? carryOut(call, commit) : configure(call, commit));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const organizer = await isOrganizer(call, undefined, ROUGHLY);
    if (!mayAnswer(ctx.ledger.state, call, organizer)) return;
    await commit((tx) => reply(tx, call, organizer, { text: `${WARNING} ${error.message}` }));
  }
}
