/** A user, or a channel (whose id is negative) that reacts or writes as itself. */
export interface Person {
  id: string;
  /** As Telegram gives it: not yet safe to show. */
  name: string;
  username?: string | undefined;
  /** What `/q name` has a group's lists show in place of `name`. */
  chosenName?: string | undefined;
  /** Present only if it can carry a mention: never for a channel or a `min` user. */
  accessHash?: string | undefined;
}
