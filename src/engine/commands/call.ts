/** What a command is given, and what it may give back. None of it reaches Telegram. */
import type { Locale } from '../../config/types.js';
import type { Words } from '../../render/words/index.js';
import type { List } from '../../roster/types.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import type { Known } from '../state/known.js';
import type { Tx } from '../state/ledger.js';
import type { Opening } from '../state/opening.js';
import type { Origin } from '../typed/command.js';
import { refuse } from '../typed/refusal.js';

export interface Call extends Origin {
  known: Known;
  locale: Locale;
  /** The command as `help` shows it. */
  usage: string;
}

export interface TellCall extends Call {
  store: Pick<Store, 'occurrences'>;
  /** Every command, for `help`. */
  commands: { name: CommandName; who: Who; usage: string }[];
}

export type CommandName = keyof Words['help']['commands'];

export type Who = 'anyone' | 'organizers';

export interface ListCall extends Call {
  tx: Tx;
  occurrence: OccurrenceRecord;
  copy: Copy;
}

export type Answer = Pick<Outgoing, 'text' | 'file' | 'withoutFile' | 'fallback'> &
  Partial<Pick<Outgoing, 'entities'>>;

/** What a command did to a list. One that worked needs no answer: the list shows it. */
export interface Effect {
  list?: List;
  /** Whom it concerned, for the record of decisions. */
  personId?: string;
  answer?: Answer;
  /** Another list that it opens. */
  opens?: Opening;
}

export const misused = ({ words, usage }: Call): never => refuse(words.reply.usage(usage));
