/** At a start: finding this home's copy in Saved Messages, and going on from it if it is the newer. */
import { randomBytes } from 'node:crypto';
import { failedAs } from '../../chat/failure.js';
import { OwnerError } from '../../errors.js';
import { isSettled } from '../../list/money/dues.js';
import { isNewer } from '../../store/copies/restore.js';
import { Damage } from '../../store/records/check.js';
import type { Account, State } from '../../store/state.js';
import { choose } from '../mutations/choose-group.js';
import { noteToOwner, recordProblem, tellOwner } from '../mutations/tell-owner.js';
import { MOVED_AWAY } from '../state/group-access.js';
import type { Context } from '../state/context.js';
import { names } from '../state/group-names.js';
import type { Tx } from '../state/transactions.js';
import { chosenGroups, groupOfChat } from '../state/lookup.js';
import { chainOf, findParts, newestFirst, type SavedPart } from './caption.js';

export interface Choices {
  /** The entries of `QUEUEBOT_GROUPS`, as typed. */
  groups: string[];
  /** Asks the owner, if they are at a terminal. */
  confirm?: ((question: string) => Promise<boolean>) | undefined;
}

type Found = Awaited<ReturnType<typeof findParts>>;

interface Copy {
  last: SavedPart;
  files: Uint8Array[];
  state: State;
}

export const newName = (): string => randomBytes(4).toString('hex');

export const movedAway = (): OwnerError => new OwnerError(MOVED_AWAY, 2);

/** As much of a home's copy as is sound: without its last part, it is only older. */
async function readCopy(ctx: Context, parts: Found): Promise<Copy | undefined> {
  const chain = chainOf(parts);
  const files: Uint8Array[] = [];
  try {
    for (const { file } of chain) files.push(await ctx.reader.download(file));
  } catch (error) {
    if (!failedAs(error, 'refused', 'message-gone')) throw error;
  }
  for (let last; (last = chain[files.length - 1]); files.pop()) {
    const state = await ctx.store.peek(files).catch((error: unknown) => {
      if (!(error instanceof Damage)) throw error;
    });
    const { ownerId, homeId } = state?.account ?? {};
    if (state && ownerId === ctx.state.account.ownerId && homeId === last.home)
      return { last, files, state };
  }
  return undefined;
}

const titlesIn = (state: State) =>
  chosenGroups(state)
    .map(({ chat }) => `“${chat.title}”`)
    .join(', ');

/** A home that has never run belongs with the copy that serves its groups, or with any if it has none. */
async function adoptHome(
  ctx: Context,
  found: Found,
  { groups, confirm }: Choices,
  unreadable: () => void,
) {
  const chosen = chosenGroups(ctx.state);
  const isOpenToAny = groups.length + chosen.length === 0;
  const fits = (state: State) =>
    chosenGroups(state).some(
      ({ id, chat, settings }) =>
        isOpenToAny ||
        chosen.some((own) => own.id === id || own.chat.id === chat.id) ||
        groups.some((typed) => typed === id || settings.includes(typed) || names(typed, chat)),
    );
  const copies: Copy[] = [];
  for (const home of new Set(found.toSorted(newestFirst).map((one) => one.home))) {
    const copy = await readCopy(
      ctx,
      found.filter((one) => one.home === home),
    );
    if (!copy) unreadable();
    else if (fits(copy.state)) copies.push(copy);
  }
  if (!confirm || ctx.state.account.restored === 'on purpose') {
    if (isOpenToAny && new Set(copies.map(({ state }) => titlesIn(state))).size > 1)
      throw new OwnerError(
        `Saved Messages has copies of several homes: ${copies.map(({ state }) => titlesIn(state)).join('; ')}. Name one of this home's groups in QUEUEBOT_GROUPS, or run "queuebot start" in a terminal.`,
        2,
      );
    return copies[0];
  }
  for (const copy of copies) {
    const question = `Saved Messages has a copy of the queuebot that serves ${titlesIn(copy.state)}. Go on from it here? If it still runs on another machine, it will stop there.`;
    if (await confirm(question)) return copy;
    if (!isOpenToAny)
      throw new OwnerError(
        'Nothing was taken over. Two homes cannot serve one group, so choose other groups for this one.',
        2,
      );
  }
  return undefined;
}

async function goOnFrom(ctx: Context, copy: Copy, settings: string[]): Promise<string> {
  const added = chosenGroups(ctx.state).filter(({ choice }) => choice === 'added');
  const isNewHome = ctx.state.account.homeId === undefined;
  const kept = await ctx.transactions.reload(() => ctx.store.restore(copy.files, ctx.clock.now()));
  await ctx.transactions.update((tx) => {
    // The old machine's QUEUEBOT_GROUPS is not in the copy, and its groups must not be let go for that.
    const inherited = isNewHome && settings.length === 0 ? chosenGroups(tx.state) : [];
    for (const { chat } of [...inherited, ...(isNewHome ? added : [])])
      choose(tx, groupOfChat(tx.state, chat.id)?.chat ?? chat, { choice: 'added' });
  });
  const text = `Restored ${titlesIn(ctx.state) || 'the database'} from the copy in Saved Messages.`;
  return kept === undefined ? text : `${text} The database that was here is kept as ${kept}.`;
}

/** Telegram has gone on since the copy was made. */
function distrustMemory(tx: Tx): void {
  tx.edit(({ bills }) => {
    for (const bill of Object.values(bills).filter((one) => !isSettled(one)))
      for (const message of bill.messages) message.shown = undefined;
  });
  for (const id of Object.keys(tx.state.groups)) {
    tx.watch(id).recovered = false;
    tx.lookAgain(id);
  }
}

/** A machine that the home has left does not take it back unasked, as it would after a reboot. */
async function mayTakeBack(
  ctx: Context,
  copy: Copy | undefined,
  { confirm }: Choices,
): Promise<boolean> {
  const { run = Infinity, movedAway: hasMoved } = ctx.state.account;
  const { movedIn = 0, stopped } = copy?.state.account ?? {};
  if (!hasMoved && (movedIn <= run || stopped)) return false;
  if (await confirm?.('Another machine has taken these groups over. Take them back?')) return true;
  await ctx.transactions.update((tx) => tx.edit(({ account }) => (account.movedAway = true)));
  throw movedAway();
}

function tellWhatWasDone(tx: Tx, restored: Account['restored'], outcome: string | undefined): void {
  const reason = `restored:${tx.clock.now()}`;
  if (typeof restored !== 'object') {
    if (restored ?? outcome)
      tx.log.info(outcome ?? 'Going on from what "queuebot restore" put in place.');
    return;
  }
  const text = `The database was ${restored.flaw}. ${outcome ?? restored.loss}`;
  if (outcome === undefined) return tellOwner(tx, reason, text);
  recordProblem(tx, reason, text);
  noteToOwner(tx, reason, text);
}

const UNREADABLE =
  'A copy in Saved Messages is damaged or incomplete, so what only it held is missing here. If you have a backup that is newer, run "queuebot restore FILE".';

/**
 * Gives this home's messages and whether anything was restored, or nothing if the owner has yet to say
 * which groups are this home's. After it, `account.run` is later than that of any copy.
 */
export async function takeOver(ctx: Context, choices: Choices) {
  const found = await findParts(ctx.reader);
  const partsOf = (home: string | undefined) => found.filter((one) => one.home === home);
  const { homeId, run = 0, restored } = ctx.state.account;
  const isAhead = (part: SavedPart | undefined) =>
    part !== undefined &&
    restored !== 'on purpose' &&
    isNewer(part, { run, revision: ctx.store.revision });

  let isUnreadable = false;
  let copy: Copy | undefined;
  if (homeId === undefined)
    copy = await adoptHome(ctx, found, choices, () => (isUnreadable = true));
  else if (isAhead(chainOf(partsOf(homeId)).at(-1))) copy = await readCopy(ctx, partsOf(homeId));
  const isUndecided = choices.groups.length + chosenGroups(ctx.state).length === 0;
  if (homeId === undefined && !copy && found.length > 0 && isUndecided && choices.confirm)
    return undefined;
  const moves = (await mayTakeBack(ctx, copy, choices)) || (copy && homeId === undefined);

  const home = homeId ?? copy?.last.home ?? newName();
  const parts: SavedPart[] = partsOf(home);
  const taken = isAhead(copy?.last) ? copy : undefined;
  // What is newer than all that could be read is not of this database, and must not be built on.
  const isLeftOut = parts.some((part) => isAhead(part) && (!taken || isNewer(part, taken.last)));
  const outcome = taken && (await goOnFrom(ctx, taken, choices.groups));
  await ctx.transactions.update((tx) => {
    const now = tx.clock.now();
    tx.edit(({ account }) => {
      account.homeId = home;
      account.run = Math.max(now, ...[run, ...parts.map((part) => part.run)].map((one) => one + 1));
      account.restored = account.movedAway = account.stopped = undefined;
      if (moves) account.movedIn = account.run;
      if (isLeftOut) account.series = undefined;
      if (restored === 'on purpose') account.commandsFrom = now;
    });
    if (restored ?? outcome) distrustMemory(tx);
    tellWhatWasDone(tx, restored, outcome);
    if (isLeftOut || (isUnreadable && !copy)) tellOwner(tx, `unreadable:${now}`, UNREADABLE);
  });
  return { parts, isRestored: (restored ?? outcome) !== undefined };
}
