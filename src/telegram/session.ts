/** A login as text, in the format of GramJS's string sessions. */
import { sessions } from 'telegram';
import type { AuthKey } from 'telegram/crypto/AuthKey.js';

/** A data centre, and the key shared with it once there is one. */
export interface Session {
  dcId: number;
  address: string;
  key?: AuthKey | undefined;
}

export const KEY_LENGTH = 256;

/** The one port that GramJS dials, whatever a session says. */
export const PORT = 80;

/** Where every login starts. Telegram then names the account's own data centre. */
export const FIRST_DATA_CENTRE: Session = { dcId: 4, address: '149.154.167.91' };

/** Gives nothing for a text that is no whole session. */
export async function parseSession(text: string): Promise<Session | undefined> {
  try {
    const session = new sessions.StringSession(text);
    await session.load();
    const { dcId, serverAddress: address, authKey: key } = session;
    return key?.getKey()?.length === KEY_LENGTH ? { dcId, address, key } : undefined;
  } catch {
    return undefined;
  }
}

export function formatSession({ dcId, address, key }: Session): string {
  const session = new sessions.StringSession();
  session.setDC(dcId, address, PORT);
  session.setAuthKey(key);
  return session.save();
}
