/** Telling the owner, once, of anything that has failed for five minutes. */
import { failedAs, TelegramError } from '../../chat/failure.js';
import { SAVED_MESSAGES } from '../../chat/group.js';
import { MINUTE, SECOND } from '../../time.js';
import { READING_REACTIONS, type Failing } from '../state/failures.js';
import type { Tx } from '../state/transactions.js';
import { groupOfChat, isChosen } from '../state/lookup.js';
import { tellOwner } from './tell-owner.js';

const LASTING = 5 * MINUTE;
/** A refusal to show who reacted stops every list of the group, and does not pass by itself. */
const LASTING_REFUSAL = 15 * SECOND;

const hidesReactions = ({ doing, error }: Failing) =>
  doing === READING_REACTIONS && failedAs(error, 'refused');

function hasLasted(failing: Failing, now: number): boolean {
  return (
    Math.min(failing.until, now) - failing.since >=
    (hidesReactions(failing) ? LASTING_REFUSAL : LASTING)
  );
}

function describe(failing: Failing): string {
  const { doing, error } = failing;
  if (!(error instanceof TelegramError)) {
    return `${doing} keeps failing, which is a fault in queuebot. The log has the error: please report it.`;
  }
  if (hidesReactions(failing)) {
    return `Telegram does not show this account who reacted (${error.code}), so its lists stand still. Ask an admin to make the account an admin, or run "queuebot doctor --live".`;
  }
  if (error.wait > 0)
    return `${doing} has had to wait for five minutes, because Telegram asks for a pause. It goes on by itself afterwards.`;
  return `${doing} has failed for five minutes (${error.code}), and is still being tried. If this goes on, run "queuebot doctor".`;
}

/** `settled`: the run is old enough for what failed before a restart to have failed again. */
export function reviewFailures(tx: Tx, failures: Failing[], settled: boolean): void {
  const groupOf = ({ chatId }: Failing) => groupOfChat(tx.state, chatId ?? '');
  // The owner has been told why a paused group fails, and other people's groups are no concern.
  const relevant = failures.filter((failing) => {
    const group = groupOf(failing);
    const inGroup = failing.chatId !== undefined && failing.chatId !== SAVED_MESSAGES.id;
    return !inGroup || (isChosen(group) && !group?.trouble?.told);
  });
  const told = Object.entries(tx.state.account.failing ?? {});
  const still = told.filter(([doing]) => !settled || relevant.some((one) => one.doing === doing));
  let changed = still.length < told.length;
  for (const [doing] of told.filter((one) => !still.includes(one)))
    tx.log.info(`${doing} no longer fails.`);

  for (const failing of relevant.filter((one) => hasLasted(one, tx.clock.now()))) {
    if (still.some(([doing]) => doing === failing.doing)) continue;
    const everywhere = relevant.some(
      ({ doing, chatId }) => doing === failing.doing && chatId !== failing.chatId,
    );
    const group = everywhere ? undefined : groupOf(failing);
    const text = describe(failing);
    tellOwner(tx, `failing:${tx.serial()}`, text, group?.id);
    still.push([failing.doing, { group: group?.chat.title, text }]);
    changed = true;
  }
  if (changed) tx.edit(({ account }) => (account.failing = Object.fromEntries(still)));
}
