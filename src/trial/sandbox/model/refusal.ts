const STATUSES: [RegExp, number][] = [
  [/_MIGRATE_\d+$/, 303],
  [/^(AUTH_KEY_(UNREGISTERED|INVALID)|SESSION_|USER_DEACTIVATED)/, 401],
  [/^(CHAT_(WRITE|SEND_\w+)_FORBIDDEN|CHAT_FORBIDDEN|MESSAGE_AUTHOR_REQUIRED)$/, 403],
  [/^(BROADCAST_FORBIDDEN|ALLOW_PAYMENT_REQUIRED_\d+)$/, 403],
  [/^(AUTH_KEY_DUPLICATED|ALLOW_PAYMENT_REQUIRED|UPDATE_APP_TO_LOGIN)$/, 406],
  [/_WAIT_\d+$|^FROZEN_METHOD_INVALID$/, 420],
  [/^(INTERNAL|RPC_\w+_FAIL$|RANDOM_ID_DUPLICATE$|AUTH_RESTART)/, 500],
];

/** What Telegram says no with. Its message is Telegram's name for it, such as `TOPIC_CLOSED`. */
export class Refusal extends Error {
  constructor(
    code: string,
    readonly status = STATUSES.find(([pattern]) => pattern.test(code))?.[1] ?? 400,
  ) {
    super(code);
  }
}

export function refuse(code: string): never {
  throw new Refusal(code);
}
