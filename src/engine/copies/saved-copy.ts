/** This home's copy in Saved Messages: up to three messages, whose files are replaced by edits. */
import { failedAs } from '../../chat/failure.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { isNewer } from '../../store/copies/restore.js';
import { MIGRATIONS } from '../../store/database.js';
import { newRandomId } from '../mutations/outbox.js';
import type { SendContext } from '../sending/context.js';
import { chosenGroups } from '../state/lookup.js';
import {
  captionOf,
  chainOf,
  fileOf,
  lineOf,
  newestFirst,
  partIn,
  findParts,
  type Label,
  type SavedPart,
} from './caption.js';
import { movedAway, newName } from './take-over.js';

const PARTS = 3;
/** A part of up to so many bytes is simply replaced, so most homes have one message. */
const SMALL = 32 * 1024;

export interface SavedCopy {
  messageIds(): number[];
  /** Whether Saved Messages holds all of the database, and nothing that it should not. */
  isCurrent(): boolean;
  /** Reads the messages again. It fails if a later run, on another machine, has written to them. */
  look(): Promise<void>;
  /** `inHaste` sends as little as it can. */
  update(inHaste: boolean): Promise<void>;
  remove(): Promise<void>;
}

export function createSavedCopy(ctx: SendContext, found: SavedPart[]): SavedCopy {
  const { reader, writer, store } = ctx;
  let parts = found;
  /** What is known to be of this database. The last write of a machine that was taken over is not. */
  const trusted = new Set(found.map(lineOf));
  /** By part: the bytes that it has taken since the part before it was replaced. */
  const spent = new Map(found.map(({ part, file }) => [part, file.size]));
  /** Of a new message that may have gone out. */
  let unanswered: string | undefined;

  /** A migration changes rows and leaves their revisions, so each format is a series of its own. */
  const series = () => `${ctx.state.account.series ?? 'none'}_${MIGRATIONS.length}`;
  const chain = () =>
    chainOf(parts.filter((one) => one.series === series() && trusted.has(lineOf(one))));
  const holderOf = (part: number) => parts.filter((one) => one.part === part).sort(newestFirst)[0];
  const leftOver = () =>
    parts.filter((one) => one !== holderOf(one.part) || one.series !== series());

  /** Each part grows with the changes, and is folded into the one before once it has cost as much as that would. */
  function nextPart(inHaste: boolean): number {
    const index = chain().findIndex(
      ({ part, file }) =>
        part === PARTS ||
        file.size <= SMALL ||
        (!inHaste && (spent.get(part + 1) ?? 0) >= file.size),
    );
    return (index === -1 ? chain().length : index) + 1;
  }

  async function write(label: Label, bytes: Uint8Array): Promise<number> {
    const caption = captionOf(
      label,
      chosenGroups(ctx.state).map(({ chat }) => chat.title),
    );
    const file = fileOf(label, bytes);
    const { messageId } = holderOf(label.part) ?? {};
    trusted.add(lineOf(label));
    if (messageId !== undefined)
      return writer.replaceFile(messageId, caption, file).then(() => messageId);
    const isRepeat = unanswered !== undefined;
    unanswered ??= newRandomId();
    try {
      const sent = await writer.send(SAVED_MESSAGES, {
        ...caption,
        file,
        randomId: unanswered,
        silent: true,
      });
      // A repeat is answered with the earlier message, which has the earlier file.
      if (isRepeat) await writer.replaceFile(sent.id, caption, file);
      unanswered = undefined;
      return sent.id;
    } catch (error) {
      if (failedAs(error, 'duplicate')) unanswered = newRandomId();
      throw error;
    }
  }

  async function remove(gone: SavedPart[]): Promise<void> {
    if (gone.length > 0) await writer.deleteSaved(gone.map(({ messageId }) => messageId));
    parts = parts.filter((one) => !gone.includes(one));
  }

  const holdsAll = () => chain().at(-1)?.revision === store.revision;

  return {
    messageIds: () => parts.map(({ messageId }) => messageId),
    isCurrent: () => holdsAll() && leftOver().length === 0,
    async look() {
      const before = parts;
      const ids = parts.map(({ messageId }) => messageId);
      const all =
        unanswered === undefined && ids.length > 0
          ? (await reader.messages(SAVED_MESSAGES, ids)).flatMap(partIn)
          : await findParts(reader);
      const { homeId, run = 0 } = ctx.state.account;
      const own = all.filter(({ home }) => home === homeId);
      if (own.some((one) => one.run > run)) throw movedAway();
      if (own.some(({ messageId }) => !ids.includes(messageId))) unanswered = undefined;
      // A write that ended meanwhile knows better.
      if (parts === before) parts = own;
    },
    async update(inHaste) {
      if (ctx.state.account.series === undefined)
        await ctx.transactions.update((tx) =>
          tx.edit(({ account }) => (account.series ??= newName())),
        );
      if (!holdsAll()) {
        const { homeId: home = '', run = 0 } = ctx.state.account;
        const part = nextPart(inHaste);
        const from = { series: series(), after: chain()[part - 2]?.revision ?? 0 };
        const { bytes, revision } = await store.pack(from.series, from.after);
        const label = { home, run, part, revision, ...from };
        const messageId = await write(label, bytes);
        const others = parts.filter((one) => one.messageId !== messageId);
        parts = [...others, { ...label, messageId, file: { size: bytes.length } }];
        spent.set(part, (spent.get(part) ?? 0) + bytes.length).delete(part + 1);
      }
      await remove(leftOver());
    },
    remove: () => remove(parts),
  };
}

/** For a command that takes nothing over. Nothing if Saved Messages is ahead of this database. */
export async function findOwn(ctx: SendContext): Promise<SavedCopy | undefined> {
  const { homeId, run = 0 } = ctx.state.account;
  const own = (await findParts(ctx.reader)).filter(({ home }) => home === homeId);
  const isAhead = own.some((part) => isNewer(part, { run, revision: ctx.store.revision }));
  return isAhead ? undefined : createSavedCopy(ctx, own);
}
