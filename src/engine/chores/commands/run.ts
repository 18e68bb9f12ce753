/** Carrying out one command. What it does is stored together with the mark that it is done. */
import { TelegramError } from '../../../chat/failure.js';
import type { Message } from '../../../chat/message.js';
import type { Cause } from '../../../history/journal/cause.js';
import { WORDS } from '../../../languages/index.js';
import { WARNING } from '../../../render/config-replies.js';
import type { OccurrenceRecord } from '../../../store/state.js';
import { MINUTE, SECOND } from '../../../time.js';
import { readingOf } from '../../commands/arguments.js';
import type { Call } from '../../commands/call.js';
import type { ListCommand, Meant } from '../../commands/command.js';
import { openFor, perform, performAhead } from '../../commands/perform.js';
import { answerReason, mayAnswer, reply } from '../../commands/reply.js';
import { datesAnswer } from '../../commands/several-dates.js';
import { COMMANDS, isCommand, summaryIn, usageOf } from '../../commands/table.js';
import { aimOf } from '../../commands/which-list.js';
import { withoutName } from '../../commands/without-name.js';
import { enqueue } from '../../mutations/outbox.js';
import { isOverruled } from '../../mutations/overruled.js';
import { switchGroup } from '../../owner/switch-group.js';
import type { Context } from '../../state/context.js';
import { peopleKnown } from '../../state/earlier-lists.js';
import { localeOf } from '../../state/lookup.js';
import type { Tx } from '../../state/transactions.js';
import { OLDEST_COMMAND, typedIn, type Typed } from '../../typed/command.js';
import { Refusal, refuse } from '../../typed/refusal.js';
import { termsIn } from '../../typed/terms.js';
import { isAdmin, readInfo } from '../group-info.js';
import { refreshLists } from '../lists/refresh.js';
import { checkMembersBefore } from '../lists/who-left.js';
import { billScopeOf, readBillsFirst } from './bills.js';
import { isOrganizer, organizesAny, ROUGHLY } from './rights.js';

/** How long a command waits for reactions that cannot be read. */
const PATIENCE = MINUTE;

type Commit = (change: (tx: Tx) => void) => Promise<void>;

/** Reactions given before a command are read first, or they would undo the command afterwards. */
export async function readFirst(
  ctx: Context,
  { groupId, message }: Pick<Call, 'groupId' | 'message'>,
  list: OccurrenceRecord,
): Promise<void> {
  const polledAt = () => ctx.watch(list.groupId).lists.get(list.id)?.polledAt ?? -Infinity;
  const sentBy = message.date + SECOND;
  if (polledAt() > (ctx.watch(groupId).heardAt.get(message.id) ?? sentBy)) return;
  const now = ctx.clock.now();
  await refreshLists(ctx, list.groupId, true);
  if (polledAt() < now && now < sentBy + PATIENCE)
    throw new TelegramError('unsure', 'NOT_READ_YET');
}

/** Runs the command that the words were meant as. */
function actAs(ctx: Context, call: Call, { name, terms, ...meant }: Meant, commit: Commit) {
  const { command = COMMANDS[name] } = meant;
  const usage = usageOf(name, call.locale.language);
  if (!('on' in command)) throw new Error(`/q ${name} is about no list`);
  return actOnList(ctx, { ...call, name, terms, usage }, command, commit);
}

/** Someone who may not use a command can have meant their own row by it. */
async function actForMember(
  ctx: Context,
  call: Call,
  command: ListCommand,
  commit: Commit,
  refusal: string,
) {
  const meant = command.fromMembers?.(call) ?? refuse(refusal);
  const isAboutSender = call.terms.length === 0 || meant.terms.length < call.terms.length;
  await actAs(ctx, call, meant, commit).catch((error: unknown) => {
    throw error instanceof Refusal && !isAboutSender ? new Refusal(refusal) : error;
  });
}

/** An answer that is found late is not for a list posted since, and gives way to a later tap. */
function isOutdated(list: OccurrenceRecord | undefined, call: Call, { answers }: ListCommand) {
  if (!list || !answers) return false;
  const { from: person, date } = call.message;
  const [first] = list.copies.find(({ groupId }) => groupId === call.groupId)?.posts ?? [];
  const isNewer = (first?.sentAt ?? Infinity) > date + SECOND;
  const isLate = call.known.clock.now() > date + OLDEST_COMMAND;
  return (isLate && isNewer) || isOverruled(list, { means: answers }, { person, date });
}

async function actOnList(
  ctx: Context,
  call: Call,
  command: ListCommand,
  commit: Commit,
): Promise<void> {
  const { groupId, words } = call;
  const ruling = command.who === 'organizers';
  const turnAway = (refusal: string) => actForMember(ctx, call, command, commit, refusal);
  let aim;
  try {
    const meant = command.means?.(call);
    aim = meant ? { meant } : await aimOf(call, ctx.store, command);
  } catch (error) {
    if (ruling && !(await organizesAny(ctx, call))) return turnAway(words.reply.organizersOnly);
    throw error;
  }
  if ('meant' in aim) return actAs(ctx, call, aim.meant, commit);

  const { targets, given } = aim;
  let organizer = false;
  const events = new Map(
    targets.map((one) => [[one.groupId, one.settings.organizers].join(), one]),
  );
  for (const target of events.values()) {
    organizer = await isOrganizer(ctx, call, target, ruling ? undefined : ROUGHLY);
    if (ruling && !organizer)
      return turnAway(
        target.groupId === groupId ? words.reply.organizersOnly : words.reply.hostOnly,
      );
  }
  for (const target of targets) {
    if ('date' in target) continue;
    if (!target.ended) await readFirst(ctx, call, target);
    else
      await readBillsFirst(
        ctx,
        call,
        target.copies.map((copy) => copy.groupId),
      );
    if (command.needsMembers) await checkMembersBefore(ctx, target.id);
  }
  const head = targets.length > 1 ? command.onSeveral?.(words) : undefined;
  await commit((tx) => {
    for (const target of targets) {
      if (isOutdated(tx.state.occurrences['id' in target ? target.id : ''], call, command))
        continue;
      if (!('date' in target)) perform(tx, call, command, target, given, organizer);
      else if (head === undefined) performAhead(tx, call, command, target.date, given);
      else command.doesAhead?.({ ...call, tx, date: target.date }, given);
    }
    if (head !== undefined) reply(tx, call, true, datesAnswer(head, targets, call));
  });
  for (const target of targets) ctx.ask(target.groupId, 'date' in target ? 'plan' : 'lists');
}

async function carryOut(ctx: Context, call: Call, commit: Commit): Promise<void> {
  const { name, words, message, groupId } = call;
  const { language } = call.locale;
  const chat = ctx.state.groups[groupId]?.chat;
  if (name === 'on' || name === 'off') {
    if (!message.own) refuse(words.reply.ownerOnly);
    readingOf({ ...call, usage: `/q ${name}` }, []);
    if (chat) await switchGroup(ctx, chat, message, name === 'on');
    return;
  }
  if (!isCommand(name)) {
    const meant = withoutName(call);
    return 'on' in COMMANDS[meant.name]
      ? actAs(ctx, call, meant, commit)
      : carryOut(ctx, { ...call, name: meant.name, terms: meant.terms }, commit);
  }
  const command = COMMANDS[name];
  if ('on' in command) return actOnList(ctx, call, command, commit);
  const organizer = await isOrganizer(
    ctx,
    call,
    undefined,
    command.who === 'anyone' ? ROUGHLY : undefined,
  );
  if (command.who === 'organizers' && !organizer) refuse(words.reply.organizersOnly);
  const { given } = readingOf(call, command.shapes);
  const { store } = ctx;
  if ('opens' in command) {
    const opening = await command.opens({ ...call, store }, given);
    return commit((tx) => openFor(tx, call, opening));
  }
  if ('sets' in command) {
    const known = command.shapes.some(({ anyone }) => anyone)
      ? await peopleKnown(store, groupId)
      : [];
    const named = given.map((terms) => terms.map((term) => ({ ...term, known })));
    return commit((tx) =>
      reply(tx, call, organizer, command.sets({ ...call, tx, organizer }, named)),
    );
  }
  if ('books' in command) {
    const scope = await billScopeOf(ctx, call);
    return commit((tx) => {
      const answer = command.books({ ...call, ...scope, tx }, given);
      if (answer) reply(tx, call, organizer, answer);
    });
  }
  if (!mayAnswer(call, organizer)) return;
  const organizes = (list?: OccurrenceRecord) => isOrganizer(ctx, call, list, ROUGHLY);
  const answer = await command.tells(
    { ...call, store, commands: summaryIn(language), organizes },
    given,
  );
  await commit((tx) => reply(tx, call, organizer, answer));
}

/** `/configure` with a file asks for that message to be pinned. */
async function configure(ctx: Context, call: Call, commit: Commit): Promise<void> {
  const { groupId, message, words } = call;
  if (!(await isAdmin(ctx, groupId, message.from))) refuse(words.reply.adminsOnly);
  if (!message.file) refuse(words.config.needsFile);
  if (ctx.watch(groupId).pinnedIds.includes(message.id)) return;
  if (!(await readInfo(ctx, groupId))?.canPin) refuse(words.config.pleasePin);
  const place = { replyTo: message.id, topicId: message.topicId };
  await commit((tx) =>
    enqueue(tx, { reason: answerReason(call), groupId, kind: 'pin', text: '', ...place }),
  );
}

/** Stores what a message does, together with the mark that it is done. */
export function commitFor(ctx: Context, groupId: string, message: Message, cause: Cause): Commit {
  const chatId = ctx.state.groups[groupId]?.chat.id;
  return (change) =>
    ctx.transactions.update((tx) => {
      if (tx.state.groups[groupId]?.chat.id !== chatId) return;
      tx.causedBy({ ...cause, by: message.from, at: message.date });
      change(tx);
      tx.editGroup(
        groupId,
        (group) => (group.readUpTo = Math.max(group.readUpTo ?? 0, message.id)),
      );
    });
}

/** With no `typed`, the message is `/configure`. */
export async function runCommand(
  ctx: Context,
  groupId: string,
  message: Message,
  typed?: Typed,
  cause?: Cause,
) {
  const locale = localeOf(ctx.state, groupId);
  const { name = '', word = '', argument = '', lines = [] } = typed ?? {};
  const usage = isCommand(name) ? usageOf(name, locale.language) : '';
  const words = WORDS[locale.language];
  const said = { name, word, argument, lines, terms: termsIn(message, word) };
  const call: Call = { known: ctx, groupId, message, ...said, usage, locale, words };
  const commit = commitFor(ctx, groupId, message, cause ?? { how: 'command', command: name });
  try {
    await (typed ? carryOut(ctx, call, commit) : configure(ctx, call, commit));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const organizer = await isOrganizer(ctx, call, undefined, ROUGHLY);
    if (!mayAnswer(call, organizer)) return;
    await commit((tx) => reply(tx, call, organizer, { text: `${WARNING} ${error.message}` }));
  }
}

/** Runs the command that a reply in a member's own words is short for. */
export function runAs(ctx: Context, groupId: string, message: Message, command: string) {
  const text = `/q ${command}`;
  const cause: Cause = { how: 'typed', about: [message.from] };
  return runCommand(ctx, groupId, { ...message, text, entities: [] }, typedIn(text), cause);
}
