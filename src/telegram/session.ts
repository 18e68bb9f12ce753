/** A login as text, in the format of GramJS's string sessions. */
import { sessions } from 'telegram';
import type { AuthKey } from 'telegram/crypto/AuthKey.js';

/** A data centre, and the key shared with it once there is one. */
export interface Session {
  dcId: number;
  address: string;
  /** Set only if the login names a port on purpose. */
  port?: number | undefined;
  key?: AuthKey | undefined;
}

export const KEY_LENGTH = 256;

/** GramJS writes this port into every session, so it says nothing about which one works. */
const USUAL_PORT = 80;

/**
 * Where every login starts. Telegram then names the account's own data centre.
 * https://core.telegram.org/api/datacenter
 */
export const FIRST_DATA_CENTRE: Session = { dcId: 4, address: '149.154.167.91' };

/** Gives nothing for a text that is no whole session. */
export async function parseSession(text: string): Promise<Session | undefined> {
  try {
    const session = new sessions.StringSession(text);
    await session.load();
    const { dcId, serverAddress: address, authKey: key } = session;
    const port = session.port === USUAL_PORT ? undefined : session.port;
    return key?.getKey()?.length === KEY_LENGTH ? { dcId, address, port, key } : undefined;
  } catch {
    return undefined;
  }
}

export function formatSession({ dcId, address, key }: Session): string {
  const session = new sessions.StringSession();
  session.setDC(dcId, address, USUAL_PORT);
  session.setAuthKey(key);
  return session.save();
}
