/** The sorts of command. Each runs only with arguments that fit its parameters. */
import type { Words } from '../../languages/index.js';
import type { TypedAnswer } from '../../list/answers/typed-answers.js';
import type { OccurrenceRecord } from '../../store/state.js';
import type { Opening } from '../state/opening.js';
import type { CommandName } from '../typed/command-names.js';
import type { Term } from '../typed/terms.js';
import type {
  Answer,
  Audience,
  BillCall,
  Call,
  DateCall,
  Effect,
  GroupCall,
  ListCall,
  StoreCall,
  TellCall,
} from './call.js';
import type { Declared, Parameter, Shape } from './parameters.js';

/** What a command applies to. `either` is a list or a poll, and `turns` a list with turns. */
export type Target = 'list' | 'turns' | 'slots' | 'poll' | 'either' | 'cancelled';

/** The terms of each parameter, as `readingOf` dealt them out. */
type Run<C, Result> = (call: C, given: Term[][]) => Result;

interface Common extends Audience {
  shapes: Shape[];
}

/** Another command, or other words for the same one. */
export interface Meant {
  name: CommandName;
  terms: Term[];
  /** What to run, if it is not what the name stands for. */
  command?: ListCommand;
}

interface Options {
  /** It is the sender's own answer, and counts as a typed one does: however late it is found. */
  answers?: TypedAnswer['means'] | undefined;
  /** It also fixes a list that has ended. */
  fixesRecord?: boolean | undefined;
  /** It is mostly sent during or after a date, so it reaches an ended list with no reply. */
  looksBack?: boolean | undefined;
  /** Those who have left the group must be off the list before it runs. */
  needsMembers?: boolean | undefined;
  /** Where the command names no list, those that pass this come before the others. */
  prefers?: ((list: OccurrenceRecord, call: Call) => boolean) | undefined;
  /** What these words are meant as, whoever sends them. */
  means?: ((call: Call) => Meant | undefined) | undefined;
  /** What they are meant as when they come from someone who may not use the command. */
  fromMembers?: ((call: Call) => Meant | undefined) | undefined;
  /** It takes lists and ranges of dates, and this heads the answer that names them. */
  onSeveral?: ((words: Words) => string) | undefined;
}

export interface ListCommand extends Common, Options {
  on: Target;
  does: Run<ListCall, Effect>;
  /** What it does to a date that has no list yet, if it can do anything. */
  doesAhead?: Run<DateCall, Answer> | undefined;
}

export type Command =
  | ListCommand
  | (Common & { sets: Run<GroupCall, Answer> })
  | (Common & { tells: Run<TellCall, Answer | Promise<Answer>> })
  | (Common & { books: Run<BillCall, Answer | undefined> })
  | (Common & { opens: Run<StoreCall, Opening | Promise<Opening>> });

interface Declaration<Values extends unknown[], C extends Call, Result> extends Audience {
  takes: [...Declared<Values, C>];
  run: (call: C, ...values: Values) => Result;
}

function withValues<Values extends unknown[], C extends Call, Result>(
  takes: Declared<Values, C>,
  run: (call: C, ...values: Values) => Result,
): Run<C, Result> {
  const parameters: Parameter<unknown, C>[] = takes;
  return (call, given) =>
    run(call, ...(parameters.map((one, at) => one.read(given[at] ?? [], call)) as Values));
}

const commonOf = ({ who, inShortHelp, takes }: Audience & { takes: Shape[] }): Common => ({
  who,
  inShortHelp,
  shapes: takes,
});

/** The list's reactions have just been read when it runs. */
export function changesList<Values extends unknown[]>(
  on: Target,
  declaration: Declaration<Values, ListCall, Effect> & Options,
): ListCommand {
  const { takes, run, ...options } = declaration;
  const does = withValues<Values, ListCall, Effect>(takes, run);
  return { ...options, ...commonOf(declaration), on, does };
}

/** Like `changesList`, but an event's name or a date can also choose a date that is not posted. */
export function changesDate<Values extends unknown[]>(
  on: Target,
  declaration: Omit<Declaration<Values, Call, never>, 'run'> &
    Options & {
      run: (call: ListCall, ...values: Values) => Effect;
      runAhead: (call: DateCall, ...values: Values) => Answer;
    },
): ListCommand {
  const { takes, run, runAhead, ...options } = declaration;
  return {
    ...options,
    ...commonOf(declaration),
    on,
    does: withValues<Values, ListCall, Effect>(takes, run),
    doesAhead: withValues<Values, DateCall, Answer>(takes, runAhead),
  };
}

/** It changes what the group keeps, whether or not a list is open. */
export function changesGroup<Values extends unknown[]>(
  declaration: Declaration<Values, GroupCall, Answer>,
): Command {
  const { takes, run } = declaration;
  return { ...commonOf(declaration), sets: withValues<Values, GroupCall, Answer>(takes, run) };
}

export function answersOnly<Values extends unknown[]>(
  declaration: Declaration<Values, TellCall, Answer | Promise<Answer>>,
): Command {
  const { takes, run } = declaration;
  return {
    ...commonOf(declaration),
    tells: withValues<Values, TellCall, ReturnType<typeof run>>(takes, run),
  };
}

/** The reactions on the group's bills have just been read when it runs. */
export function changesBills<Values extends unknown[]>(
  declaration: Declaration<Values, BillCall, Answer | undefined>,
): Command {
  const { takes, run } = declaration;
  return {
    ...commonOf(declaration),
    books: withValues<Values, BillCall, Answer | undefined>(takes, run),
  };
}

export function opensList<Values extends unknown[]>(
  declaration: Declaration<Values, StoreCall, Opening | Promise<Opening>>,
): Command {
  const { takes, run } = declaration;
  return {
    ...commonOf(declaration),
    opens: withValues<Values, StoreCall, ReturnType<typeof run>>(takes, run),
  };
}

/** For `offered`: the command is of use while some open list passes the test. */
export const withList =
  (test: (list: OccurrenceRecord) => boolean = () => true) =>
  (lists: OccurrenceRecord[]): boolean =>
    lists.some((list) => !list.poll && !list.cancelled && test(list));
