import type { Gateway } from '../../chat/gateway.js';
import type { GroupName } from '../../chat/group.js';
import { findGroup, groupOfChat } from '../../engine/engine.js';
import { OwnerError } from '../../errors.js';
import type { State } from '../../store/state.js';
import type { Chosen } from '../control/protocol.js';

/** The groups that a start would serve, with `QUEUEBOT_GROUPS` entries that are not stored yet. */
export async function findChosen(
  gateway: Gateway,
  state: State,
  entries: string[],
  joined: GroupName[],
): Promise<Chosen> {
  const records = Object.values(state.groups);
  const groups = records
    .filter(({ choice, settings }) =>
      choice ? choice === 'added' : settings.some((entry) => entries.includes(entry)),
    )
    .map(({ chat }) => chat);
  const unknown: string[] = [];
  for (const entry of entries) {
    if (records.some(({ settings }) => settings.includes(entry))) continue;
    try {
      const group = await findGroup(gateway, entry, joined);
      const decided = groupOfChat(state, group.id)?.choice !== undefined;
      if (!decided && !groups.some(({ id }) => id === group.id)) groups.push(group);
    } catch (error) {
      if (!(error instanceof OwnerError)) throw error;
      unknown.push(`QUEUEBOT_GROUPS: ${error.message}`);
    }
  }
  return { groups, unknown };
}
