/** What a rule can do in the engine. None of it reaches Telegram but through the outbox. */
import type { Call, StoreCall } from '../engine/commands/call.js';
import type { Command } from '../engine/commands/command.js';
import type { QuestionOf } from '../engine/mutations/questions/kind.js';
import type { Context } from '../engine/state/context.js';
import type { Tx } from '../engine/state/transactions.js';
import type { CommandName } from '../engine/typed/command-names.js';
import type { Writing } from '../list/answers/typed-counts.js';
import type { Words } from '../languages/index.js';
import type { Plan } from '../list/date-change.js';
import type { Entry, RuleNotice } from '../list/types.js';
import type { Mentioning } from '../render/mentions.js';
import type { Copy, OccurrenceRecord, Outgoing, State } from '../store/state.js';

export interface FileRequest {
  groups: State['groups'];
  now: number;
  words: Words;
  delimiter: string;
}

export interface RuleActions {
  commands?: Partial<Record<CommandName, Command>>;
  /** Reads what the rule needs before a list's reactions are applied, and returns how to store it. */
  prepare?(ctx: Context, occurrence: OccurrenceRecord): Promise<((tx: Tx) => void) | undefined>;
  /** Ends every change to a list, an ended one too. Reactions are known up to `checkedAt`. */
  settle?(tx: Tx, occurrence: OccurrenceRecord, checkedAt: number): void;
  /** May refuse what `/q change` asks for. */
  checkChange?(call: Call, current: Plan, next: Plan): void;
  /** A list has been given other settings or another time, and is not yet seated anew. */
  replanned?(tx: Tx, before: OccurrenceRecord, after: OccurrenceRecord): void;
  /** For notices of this kind, which go `apart` and are written anew until they are out. */
  messages?: {
    kind: RuleNotice;
    write(tx: Tx, occurrence: OccurrenceRecord, copy: Copy): (Mentioning & { tickets: number[] })[];
    rewrite(tx: Tx, message: Outgoing): void;
  };
  /** For its questions of this kind: one of those who are asked has agreed. The rule closes them. */
  questions?: {
    kind: RuleNotice;
    agreed(tx: Tx, id: string, question: QuestionOf<'rule'>, tap: Writing): void;
  };
  /** Further exports in CSV. `typed` gives the words for one after `/q export`, with commas between. */
  files?: {
    name: string;
    typed(words: Words): string;
    write(lists: OccurrenceRecord[], request: FileRequest): string;
  }[];
  /** Lines for `/q me`: below a list on which the sender waits, and at the end. */
  me?: {
    waiting?(
      call: StoreCall,
      occurrence: OccurrenceRecord,
      entry: Entry,
    ): string[] | Promise<string[]>;
    foot?(call: Call): string[];
  };
}
