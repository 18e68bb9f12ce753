/** The three sorts of command. Each runs only with arguments that fit its parameters. */
import type { Opening } from '../state/opening.js';
import type { Answer, Call, Effect, ListCall, TellCall, Who } from './call.js';
import { readArguments, type Declared } from './parameters.js';

/** What a command applies to. `either` is a list or a poll. */
export type Target = 'list' | 'poll' | 'either' | 'cancelled';

interface Common {
  who: Who;
  labels: string[];
}

export interface ListCommand extends Common {
  on: Target;
  does: (call: ListCall) => Effect;
}

export type Command =
  | ListCommand
  | (Common & { tells: (call: TellCall) => Answer | Promise<Answer> })
  | (Common & { opens: (call: Call) => Opening });

interface Declaration<Values extends unknown[], C extends Call, Result> {
  who: Who;
  takes: [...Declared<Values, C>];
  run: (call: C, ...values: Values) => Result;
}

function declared<Values extends unknown[], C extends Call, Result>({
  who,
  takes,
  run,
}: Declaration<Values, C, Result>) {
  return {
    common: { who, labels: takes.map(({ label }) => label) },
    run: (call: C) => run(call, ...readArguments<Values, C>(call, takes)),
  };
}

/** The list's reactions have just been read when it runs. */
export function changesList<Values extends unknown[]>(
  on: Target,
  declaration: Declaration<Values, ListCall, Effect>,
): Command {
  const { common, run } = declared(declaration);
  return { ...common, on, does: run };
}

export function answersOnly<Values extends unknown[]>(
  declaration: Declaration<Values, TellCall, Answer | Promise<Answer>>,
): Command {
  const { common, run } = declared(declaration);
  return { ...common, tells: run };
}

export function opensList<Values extends unknown[]>(
  declaration: Declaration<Values, Call, Opening>,
): Command {
  const { common, run } = declared(declaration);
  return { ...common, opens: run };
}
