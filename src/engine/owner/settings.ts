/** The groups that `QUEUEBOT_GROUPS` names. */
import type { GroupName } from '../../chat/group.js';
import { OwnerError } from '../../errors.js';
import type { State } from '../../store/state.js';
import { choose } from '../mutations/choose-group.js';
import { markFixed, tellOwner } from '../mutations/tell-owner.js';
import { findGroup, listGroups } from '../reading/groups.js';
import type { Context } from '../state/context.js';
import { hashOf } from '../state/hash.js';
import type { Tx } from '../state/transactions.js';
import { groupOfChat } from '../state/lookup.js';
import { causeOf } from '../state/problem-status.js';

const reasonOf = (typed: string) => `setting:${hashOf(typed)}`;

/** An entry's problem is over once the entry names a group, or has been taken out. */
function reviewProblems(tx: Tx, settings: string[]): void {
  const stillUnknown = unknownSettings(tx.state, settings).map(reasonOf);
  markFixed(
    tx,
    (problem) => causeOf(problem) === 'setting' && !stillUnknown.includes(problem.reason),
  );
}

/** Lets go of groups that the settings no longer name. It needs no connection. */
export function dropOldSettings(tx: Tx, settings: string[]): void {
  for (const group of Object.values(tx.state.groups)) {
    const kept = group.settings.filter((typed) => settings.includes(typed));
    if (kept.length < group.settings.length) tx.editGroup(group.id, (g) => (g.settings = kept));
  }
  reviewProblems(tx, settings);
}

export function unknownSettings(state: State, settings: string[]): string[] {
  const known = Object.values(state.groups).flatMap((group) => group.settings);
  return settings.filter((typed) => !known.includes(typed));
}

const signatureOf = ({ id, title, username = '' }: GroupName) => `${id} ${username} ${title}`;

/**
 * Finds the groups that the settings name and the database does not know yet. All chats are searched
 * once a run. A group that is joined or renamed later comes to the top, and so is among the `recent`.
 */
export async function applySettings(
  ctx: Context,
  settings: string[],
  recent: GroupName[] = [],
): Promise<OwnerError[]> {
  const unknown = unknownSettings(ctx.state, settings);
  const { searched } = ctx.pulse;
  if (
    unknown.length === 0 ||
    (searched && recent.every((group) => searched.has(signatureOf(group))))
  )
    return [];
  const groups = searched ? recent : await listGroups(ctx.reader);
  const failures: OwnerError[] = [];
  for (const typed of unknown) {
    try {
      const name = await findGroup(ctx.reader, typed, groups);
      await ctx.transactions.update((tx) => {
        const others = groupOfChat(tx.state, name.id)?.settings ?? [];
        choose(tx, name, { settings: [...others, typed] });
        reviewProblems(tx, settings);
      });
    } catch (error) {
      if (!(error instanceof OwnerError)) throw error;
      const failure = new OwnerError(`QUEUEBOT_GROUPS: ${error.message}`, 2);
      failures.push(failure);
      await ctx.transactions.update((tx) => tellOwner(tx, reasonOf(typed), failure.message));
    }
  }
  ctx.pulse.searched = new Set([...(searched ?? []), ...groups.map(signatureOf)]);
  return failures;
}
