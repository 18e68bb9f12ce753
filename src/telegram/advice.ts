/** What the owner can do when Telegram turns away the connection as a whole. */

// Every command loads this file, so it imports nothing from GramJS.
const LAYER = 198;

export const LAYER_REFUSED = 'CONNECTION_LAYER_INVALID';

export const UPDATE_QUEUEBOT = 'Update queuebot to its newest version.';

const ADVICE: Record<string, string> = {
  [LAYER_REFUSED]:
    `Telegram no longer accepts the version of its protocol that queuebot speaks (layer ${LAYER}). ` +
    `Nothing is wrong with your account. ${UPDATE_QUEUEBOT}`,
  UPDATE_APP_TO_LOGIN: `Telegram finds this program too old. ${UPDATE_QUEUEBOT}`,
  AUTH_RESTART:
    'Telegram asks to start the login over. If this lasts, run "queuebot logout" and then "queuebot login".',
};

export function adviceOn(code: string): string | undefined {
  return code.includes('API_ID') ? 'Check TELEGRAM_API_ID.' : ADVICE[code];
}
