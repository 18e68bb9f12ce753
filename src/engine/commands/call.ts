/** What a command is given, and what it may give back. None of it reaches Telegram. */
import type { Person } from '../../chat/person.js';
import type { Locale } from '../../config/types.js';
import type { List } from '../../list/types.js';
import type { Copy, OccurrenceRecord, Outgoing } from '../../store/state.js';
import type { Store } from '../../store/store.js';
import type { Known } from '../state/known.js';
import type { Opening } from '../state/opening.js';
import type { Tx } from '../state/transactions.js';
import type { Upcoming } from '../state/upcoming.js';
import type { CommandName } from '../typed/command-names.js';
import type { Origin } from '../typed/command.js';
import { refuse } from '../typed/refusal.js';
import type { Term } from '../typed/terms.js';

export interface Call extends Origin {
  known: Known;
  locale: Locale;
  /** The command as `help` shows it. */
  usage: string;
  /** All that follows the command's name. */
  terms: Term[];
}

export interface StoreCall extends Call {
  store: Pick<Store, 'occurrences' | 'bills' | 'journal' | 'sent'>;
}

export interface TellCall extends StoreCall {
  /** Every command, for `help`. */
  commands: (Audience & { name: CommandName; usage: string })[];
  /** Whether the sender runs this list, or else the group. */
  organizes: (list?: OccurrenceRecord) => Promise<boolean>;
}

/** Who may use a command, and when the short help shows it. */
export interface Audience {
  who: 'anyone' | 'organizers';
  /** Given the open lists on which the sender may use it. Without this, only `help all` has it. */
  inShortHelp?: ((lists: OccurrenceRecord[]) => boolean) | undefined;
}

export interface GroupCall extends Call {
  tx: Tx;
  /** Whether the sender runs the group, or the list if the command has one. */
  organizer: boolean;
}

export interface ListCall extends GroupCall {
  occurrence: OccurrenceRecord;
  copy: Copy;
}

export interface DateCall extends Call {
  tx: Tx;
  date: Upcoming;
}

export interface BillCall extends Call {
  tx: Tx;
  /** The list whose post, notice or bill the command replies to. */
  listId: string | undefined;
  /** The ids of the bills whose lists the sender runs. */
  organizes: string[];
  /** The groups whose credit the sender may change: they run all that it can pay for. */
  holdsCreditOf: string[];
  /** Whom else an organizer can record credit for: those whom the lists know, and then the group's members. */
  people: Person[];
  members: Person[];
}

export type Answer = Pick<Outgoing, 'text' | 'file' | 'withoutFile' | 'fallback'> &
  Partial<Pick<Outgoing, 'entities'>>;

/** What a command did to a list. One that worked needs no answer: the list shows it. */
export interface Effect {
  list?: List;
  /** Whom it concerned, for the journal. */
  about?: Person[];
  answer?: Answer;
  /** Another list that it opens. */
  opens?: Opening;
}

export const misused = ({ words, usage }: Call): never => refuse(words.reply.usage(usage));
