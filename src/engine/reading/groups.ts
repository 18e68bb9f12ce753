/** Finding a group among the account's chats. */
import { failedAs } from '../../chat/failure.js';
import type { Reader } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import { OwnerError } from '../../errors.js';
import { sameUsername } from '../../list/people/names.js';
import { LINK, names } from '../state/group-names.js';
import { readPages } from './paging.js';

export async function listGroups(reader: Reader): Promise<GroupName[]> {
  type Page = Awaited<ReturnType<Reader['groups']>>;
  const { pages } = await readPages<Page>(reader, 'groups', (read) => {
    const cursor = read.at(-1)?.next;
    return read.length > 0 && cursor === undefined ? undefined : reader.groups(cursor);
  });
  // A group that gets a message meanwhile can be on two pages.
  return [
    ...new Map(pages.flatMap(({ groups }) => groups).map((group) => [group.id, group])).values(),
  ];
}

/** Groups that only Telegram can name: behind an invite link, or by the id of before an upgrade. */
async function askTelegram(reader: Reader, text: string, groups: GroupName[]) {
  const invite = /^(?:\+|joinchat\/)([\w-]+)/.exec(LINK.exec(text)?.[1] ?? '')?.[1];
  try {
    if (invite !== undefined) return await reader.groupByInvite(invite);
    if (!/^-\d{1,12}$/.test(text)) return undefined;
    const { upgradedTo } = await reader.groupInfo({ id: text });
    return groups.find(({ id }) => id === upgradedTo?.id);
  } catch (error) {
    if (failedAs(error, 'no-access', 'refused')) return undefined;
    throw error;
  }
}

export async function findGroup(reader: Reader, typed: string, known?: GroupName[]) {
  const text = typed.trim();
  const groups = known ?? (await listGroups(reader));
  const exact = groups.filter((group) => names(text, group));
  const loose = groups.filter(
    ({ id, username }) => sameUsername(text, username) || [`-${text}`, `-100${text}`].includes(id),
  );
  const matches = exact.length > 0 ? exact : loose;
  if (matches.length > 1) {
    const ids = matches.map(({ id }) => id).join(', ');
    throw new OwnerError(`Several groups are called "${text}". Use one's id: ${ids}.`, 2);
  }
  const group = matches[0] ?? (await askTelegram(reader, text, groups));
  if (group) return group;
  throw new OwnerError(
    `This account is in no group "${text}". Join it first; "queuebot groups" lists the account's groups. Channels cannot be used.`,
    2,
  );
}
