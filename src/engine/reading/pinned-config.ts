/** Finding a group's config among its pins, and reading it. Nothing here is stored. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { Chat, GroupInfo } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { decodeFile, MAX_CONFIG_BYTES, tooLargeProblem } from '../../config/decode.js';
import { parseConfig, type ParseResult } from '../../config/parse.js';
import { isConfigCaption, recognise } from '../../config/recognise.js';
import { recheck, type Running } from '../../config/running.js';
import { restoreTypedText } from '../../config/typed-text.js';
import type { FirstSeen, ParseContext } from '../../config/types.js';
import { WARNING } from '../../render/config-replies.js';
import { looksLikePost } from '../../render/own-posts.js';
import { hashOf } from '../state/hash.js';
import { pageBack } from './messages.js';

const MOST_PINS = 500;

export type ReadConfig = ParseResult & { text: string; context?: ParseContext };

/** What a pinned message is to queuebot. It cannot read one that is `unsupported`. */
export function pinKind({ text, file, own, unsupported }: Message) {
  if (unsupported) return 'unsupported';
  if (own && (looksLikePost(text) || text.startsWith('📅') || text.startsWith(WARNING)))
    return 'other';
  if (file) return isConfigCaption(text) ? 'config' : 'other';
  return recognise(text);
}

/** The pinned messages, newest first, as far back as `downToId`. `all` is false if there are too many. */
export async function pinnedMessages(reader: Reader, chat: Chat, downToId = 0) {
  const messages = await pageBack(reader, chat, 'pinned', {
    most: MOST_PINS,
    isFarEnough: ({ id }) => id <= downToId,
  });
  const all = messages.length < MOST_PINS || messages.some(({ id }) => id <= downToId);
  return { messages: messages.sort((a, b) => b.id - a.id), all };
}

/** The pins that stayed behind in the chat that a supergroup was made from. */
export async function pinsBeforeUpgrade(
  reader: Reader,
  { upgradedFrom }: GroupInfo,
): Promise<Message[]> {
  try {
    return upgradedFrom ? (await pinnedMessages(reader, upgradedFrom)).messages : [];
  } catch (error) {
    if (failedAs(error, 'no-access', 'refused')) return [];
    throw error;
  }
}

/** Whether Telegram names a pin that lies in history which is hidden from the account. */
export function hasHiddenPin({ hiddenHistory, pinnedId }: GroupInfo, pins: Message[]): boolean {
  return (
    hiddenHistory === true && pinnedId !== undefined && pins.every(({ id }) => id !== pinnedId)
  );
}

/** A reaction can look like an edit, so only the content tells one version from another. */
export const versionOf = (message: Message): string =>
  hashOf(message.file ? `file ${message.file.id}` : restoreTypedText(message));

async function textOf(reader: Reader, message: Message): Promise<ReturnType<typeof decodeFile>> {
  if (!message.file) return { text: restoreTypedText(message) };
  if (message.file.size > MAX_CONFIG_BYTES) return { problem: tooLargeProblem() };
  return decodeFile(await reader.download(message.file));
}

/** `running` is what this very version of the pin was understood as, if it was accepted. */
export async function readConfig(
  reader: Reader,
  info: GroupInfo,
  message: Message,
  { running, firstSeen }: { running?: Running | undefined; firstSeen?: FirstSeen | undefined } = {},
): Promise<ReadConfig> {
  const read = running ?? (await textOf(reader, message));
  if ('problem' in read)
    return { ok: false, errors: [read.problem], language: undefined, text: '' };
  const { text } = read;
  const availableReactions = /rea[ckz]|реакц|emojis?\s*[:=]/i.test(text)
    ? await reader.availableReactions().catch((error: unknown) => {
        if (failedAs(error, 'refused', 'flood')) return undefined;
        throw error;
      })
    : undefined;
  // With reactions off the group is paused, which is no fault of its config.
  const allowedReactions = info.reactions.length === 0 ? 'all' : info.reactions;
  const context = { availableReactions, allowedReactions, reactionsLimit: info.reactionsLimit };
  if (running) return { ...recheck(running, context), text };
  // Dates with no year count from when the text was written, which a lost database does not change.
  const now = message.editDate ?? message.date;
  const whole = { ...context, now, firstSeen };
  return { ...parseConfig(text, whole), text, context: whole };
}

interface Inspection {
  /** The newest pinned config by an admin or the owner. */
  found?: { message: Message; result: ReadConfig };
  /** Newer ones that do not count, since someone else wrote them. */
  foreign: Message[];
  /** Why a pin that may be the config cannot be used. */
  unusable?: 'untagged' | 'unsupported' | 'hidden' | undefined;
}

export async function inspectConfig(reader: Reader, info: GroupInfo, ownerId: string) {
  const { messages } = await pinnedMessages(reader, info);
  const isConfig = (message: Message) => pinKind(message) === 'config';
  const configs = (
    messages.some(isConfig) ? messages : await pinsBeforeUpgrade(reader, info)
  ).filter(isConfig);
  const unusable = messages
    .map(pinKind)
    .find((kind) => kind === 'untagged' || kind === 'unsupported');
  const inspection: Inspection = {
    foreign: [],
    unusable: unusable ?? (hasHiddenPin(info, messages) ? 'hidden' : undefined),
  };
  const admins = configs.length === 0 ? [] : (info.admins ?? (await reader.admins(info)));
  for (const message of configs) {
    if ([ownerId, info.id, ...admins].includes(message.from.id)) {
      inspection.found = { message, result: await readConfig(reader, info, message) };
      break;
    }
    inspection.foreign.push(message);
  }
  return inspection;
}
