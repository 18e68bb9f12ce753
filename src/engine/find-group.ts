/** Finding a group by what a person types: its id, `@name`, link or title. */
import { failedAs } from '../chat/failure.js';
import type { Gateway } from '../chat/gateway.js';
import type { GroupName } from '../chat/group.js';
import { OwnerError } from '../errors.js';
import { sameUsername } from '../roster/name.js';

const LINK = /^(?:https?:\/\/)?(?:www\.)?(?:t|telegram)\.(?:me|dog)\/(.+)$/i;

const plain = (title: string) => title.normalize().replace(/\s+/g, ' ').trim().toLowerCase();

export async function listGroups(gateway: Gateway): Promise<GroupName[]> {
  const groups = new Map<string, GroupName>();
  let cursor: string | undefined;
  do {
    const page = await gateway.groups(cursor);
    for (const group of page.groups) groups.set(group.id, group);
    cursor = page.next;
  } while (cursor !== undefined);
  return [...groups.values()];
}

/** Whether `typed` names the group, as far as can be told without asking Telegram. */
export function names(typed: string, group: GroupName): boolean {
  const text = typed.trim();
  const [first, second] = LINK.exec(text)?.[1]?.split(/[/?#]/) ?? [];
  if (first === 'c') return group.id === `-100${second?.padStart(10, '0') ?? ''}`;
  if (first !== undefined) return sameUsername(first, group.username);
  if (text.startsWith('@')) return sameUsername(text.slice(1), group.username);
  return text.replace(/^[−–—]/, '-') === group.id || plain(text) === plain(group.title);
}

/** Groups that only Telegram can name: behind an invite link, or by the id of before an upgrade. */
async function askTelegram(gateway: Gateway, text: string, groups: GroupName[]) {
  const invite = /^(?:\+|joinchat\/)([\w-]+)/.exec(LINK.exec(text)?.[1] ?? '')?.[1];
  try {
    if (invite !== undefined) return await gateway.groupByInvite(invite);
    if (!/^-\d{1,12}$/.test(text)) return undefined;
    const { upgradedTo } = await gateway.groupInfo({ id: text });
    return groups.find(({ id }) => id === upgradedTo?.id);
  } catch (error) {
    if (failedAs(error, 'no-access', 'refused')) return undefined;
    throw error;
  }
}

export async function findGroup(gateway: Gateway, typed: string, known?: GroupName[]) {
  const text = typed.trim();
  const groups = known ?? (await listGroups(gateway));
  const exact = groups.filter((group) => names(text, group));
  const loose = groups.filter(
    ({ id, username }) => sameUsername(text, username) || [`-${text}`, `-100${text}`].includes(id),
  );
  const matches = exact.length > 0 ? exact : loose;
  if (matches.length > 1) {
    const ids = matches.map(({ id }) => id).join(', ');
    throw new OwnerError(`Several groups are called "${text}". Use one's id: ${ids}.`, 2);
  }
  const group = matches[0] ?? (await askTelegram(gateway, text, groups));
  if (group) return group;
  throw new OwnerError(
    `This account is in no group "${text}". Join it first; "queuebot groups" lists the account's groups. Channels cannot be used.`,
    2,
  );
}
