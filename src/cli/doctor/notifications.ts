/** The owner's setting that decides whose reactions Telegram pushes. queuebot never changes it. */
import { failedAs } from '../../chat/failure.js';
import type { Gateway } from '../../chat/gateway.js';
import { note, ok, type Finding } from './finding.js';

const STATES = {
  nobody: 'Reaction notifications are off',
  contacts: "Reaction notifications are on for contacts only, which is Telegram's default",
};

export async function checkNotifications(gateway: Gateway): Promise<Finding> {
  try {
    const setting = await gateway.reactionNotifications();
    if (setting === 'everyone') return ok('Reaction notifications are on for everyone.');
    return note(
      `${STATES[setting]}. That works: queuebot asks for reactions, and a list follows within a minute, or seconds while it is busy. ` +
        'With "everyone" (in Telegram: Settings > Notifications and Sounds > Reactions), lists follow at once and take several times fewer requests. ' +
        'The cost is that your phone can then notify you of every sign-up, and of any reaction to your messages in other chats. Muting a group quiets its share.',
    );
  } catch (error) {
    if (!failedAs(error, 'refused', 'flood', 'unsure')) throw error;
    return note(`Telegram did not say whether reaction notifications are on (${error.code}).`);
  }
}
