/** Finding a group's config among its pins, and reading it. Nothing here is stored. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { Chat, GroupInfo } from '../../chat/group.js';
import type { Message } from '../../chat/message.js';
import { decodeFile, MAX_CONFIG_BYTES, tooLargeProblem } from '../../config/decode.js';
import { parseConfig, type ParseResult } from '../../config/parse.js';
import { isConfigCaption, isConfigText } from '../../config/recognise.js';
import { restoreTypedText } from '../../config/typed-text.js';
import { looksLikePost } from '../../render/read-back.js';
import { hashOf } from '../state/hash.js';
import { pageBack } from './messages.js';

const MOST_PINS = 500;

export type ReadConfig = ParseResult & { text: string; availableReactions?: string[] | undefined };

function isConfig({ text, file, own }: Message): boolean {
  if (own && looksLikePost(text)) return false;
  return file ? isConfigCaption(text) : isConfigText(text);
}

/** The pinned messages that look like configs, newest first, as far back as `downToId`. */
export async function pinnedConfigs(reader: Reader, chat: Chat, downToId = 0): Promise<Message[]> {
  const messages = await pageBack(reader, chat, 'pinned', {
    most: MOST_PINS,
    isFarEnough: ({ id }) => id <= downToId,
  });
  return messages.filter(isConfig).sort((a, b) => b.id - a.id);
}

/** A reaction can look like an edit, so only the content tells one version from another. */
export const versionOf = (message: Message): string =>
  hashOf(message.file ? `file ${message.file.id}` : restoreTypedText(message));

async function textOf(reader: Reader, message: Message): Promise<ReturnType<typeof decodeFile>> {
  if (!message.file) return { text: restoreTypedText(message) };
  if (message.file.size > MAX_CONFIG_BYTES) return { problem: tooLargeProblem() };
  return decodeFile(await reader.download(message.file));
}

export async function readConfig(
  reader: Reader,
  info: GroupInfo,
  message: Message,
): Promise<ReadConfig> {
  const read = await textOf(reader, message);
  if ('problem' in read)
    return { ok: false, errors: [read.problem], language: undefined, text: '' };
  const { text } = read;
  const availableReactions = /reactions/i.test(text)
    ? await reader.availableReactions().catch((error: unknown) => {
        if (failedAs(error, 'refused', 'flood')) return undefined;
        throw error;
      })
    : undefined;
  // With reactions off the group is paused, which is no fault of its config.
  const allowedReactions = info.reactions.length === 0 ? 'all' : info.reactions;
  const context = { availableReactions, allowedReactions, reactionsLimit: info.reactionsLimit };
  return { ...parseConfig(text, context), text, availableReactions };
}

interface Inspection {
  /** The newest pinned config by an admin or the owner. */
  found?: { message: Message; result: ReadConfig };
  /** Newer ones that do not count, since someone else wrote them. */
  foreign: Message[];
}

export async function inspectConfig(reader: Reader, info: GroupInfo, ownerId: string) {
  const inspection: Inspection = { foreign: [] };
  const configs = await pinnedConfigs(reader, info);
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
