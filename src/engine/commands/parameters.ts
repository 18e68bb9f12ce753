/** The kinds of parameter that a command can declare, and the one reader of arguments. */
import type { Person } from '../../chat/person.js';
import type { Entry } from '../../roster/types.js';
import { misused, type Call, type ListCall } from './call.js';
import { entryNamed, personNamed } from './people.js';
import { rowAt } from './rows.js';

export interface Parameter<Value, C extends Call = Call> {
  /** How `help` shows it. */
  label: string;
  /** A number takes one number of the argument, and a text takes all of the argument. */
  takes: 'number' | 'text';
  /** Left out, it is `undefined`. */
  optional?: boolean;
  read(typed: string, call: C): Value;
}

export const text = (label: string): Parameter<string> => ({
  label,
  takes: 'text',
  read: (typed) => typed,
});

export const number = (label: string): Parameter<number> => ({
  label,
  takes: 'number',
  read: Number,
});

/** Someone on the list, by the row that the sender saw. */
export const row = (label: string): Parameter<Entry, ListCall> => ({
  label,
  takes: 'number',
  read: (typed, call) => rowAt(call, Number(typed)),
});

/** Anyone, on the list or not. */
export const person = (label: string): Parameter<Person, ListCall> => ({
  label,
  takes: 'text',
  read: personNamed,
});

/** Someone on the list, by row or by name. */
export const listedPerson = (label: string): Parameter<Entry, ListCall> => ({
  label,
  takes: 'text',
  read: entryNamed,
});

export const optional = <Value, C extends Call>(
  parameter: Parameter<Value, C>,
): Parameter<Value | undefined, C> => ({
  ...parameter,
  label: `[${parameter.label}]`,
  optional: true,
});

export type Declared<Values, C extends Call> = {
  [Index in keyof Values]: Parameter<Values[Index], C>;
};

/** Numbers are taken as people type them: `3`, `#3`, `3.`, `3 to 1`. */
export function readArguments<Values extends unknown[], C extends Call>(
  call: C,
  declared: Declared<Values, C>,
): Values {
  const parameters: Parameter<unknown, C>[] = declared;
  const { argument } = call;
  const wanted = parameters.filter(({ optional }) => !optional || argument !== '');
  const count = wanted.filter(({ takes }) => takes === 'number').length;
  const numbers: string[] = argument.match(/(?<![\p{L}-])\d+/gu) ?? [];
  if (count > 0 && (numbers.length !== count || numbers.some(({ length }) => length > 5)))
    misused(call);
  return wanted.map((parameter) =>
    parameter.read(parameter.takes === 'text' ? argument : (numbers.shift() ?? ''), call),
  ) as Values;
}
