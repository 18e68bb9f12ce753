/** The connection of a login under way: it follows moves, and outlives a long pause at a prompt. */
import { Api, errors } from 'telegram';
import { createDialler } from '../dialler.js';
import type { Dialling, Link } from '../link.js';
import { FIRST_DATA_CENTRE, type Session } from '../session.js';
import { unpack } from '../updates.js';

/** The person who logs in. */
export interface Dialogue {
  ask(question: string): Promise<string>;
  askHidden(question: string): Promise<string>;
  tell(news: string): void;
  showQr(url: string): void;
}

export interface Line {
  invoke: Link['invoke'];
  moveTo(dcId: number): void;
  session(): Session;
  /** Sets what to call when a QR code has been scanned. */
  onScan(callback: () => void): void;
  close(): void;
}

const MOST_MOVES = 3;

export function createLine(dialling: Dialling): Line {
  const dialler = createDialler(dialling);
  let session = FIRST_DATA_CENTRE;
  let link: Link | undefined;
  let scanned: (() => void) | undefined;

  function onUpdates(updates: Api.TypeUpdates): void {
    if (unpack(updates).some(({ update }) => update instanceof Api.UpdateLoginToken)) scanned?.();
  }

  function moveTo(dcId: number): void {
    if (!link) return;
    session = dialler.dataCentre(dcId);
    link.close();
  }

  const invoke: Line['invoke'] = async (request) => {
    for (let moves = 0; ; moves++) {
      if (!link?.alive()) link = await dialler.open(session, onUpdates);
      session = link.session();
      try {
        return await link.invoke(request);
      } catch (error) {
        const moved = error instanceof errors.InvalidDCError && 'newDc' in error;
        if (!moved || moves === MOST_MOVES) throw error;
        moveTo(Number(error.newDc));
      }
    }
  };

  return {
    invoke,
    moveTo,
    session: () => session,
    onScan: (callback) => (scanned = callback),
    close: () => dialler.close(),
  };
}
