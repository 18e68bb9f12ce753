/** The settings, from the environment and `.env`. No message here quotes a value. */
import { resolve } from 'node:path';
import { z } from 'zod';
import { OwnerError, messageOf } from '../../errors.js';
import { parseProxy } from '../../telegram/proxy.js';
import { isLoopback } from '../../web/access.js';
import { readEnvFile, readEnvLines } from './env-file.js';
import { envPath, homeFolder } from './paths.js';
import { keepSecret } from './secrets.js';
import { straysInEnvironment, straysInFile } from './unread-settings.js';
import { MAKE_A_SECRET, parseWebhookSecret, parseWebhookUrl } from './webhook-settings.js';

export const WHERE_TO_GET_THE_PAIR = 'https://my.telegram.org, under "API development tools"';

const text = z
  .string()
  .refine((value) => !value.includes('\uFFFD'), 'has unreadable characters: save .env as UTF-8.');

const oneOf = <const T extends string>(...words: [T, ...T[]]) =>
  z
    .string()
    .toLowerCase()
    .pipe(z.enum(words, `must be one of: ${words.join(', ')}.`));

function parsedBy<T>(parse: (value: string) => T) {
  return text.transform((value, context) => {
    try {
      return parse(value);
    } catch (error) {
      context.addIssue(messageOf(error));
      return z.NEVER;
    }
  });
}

function parseHttp(value: string): { host: string; port: number } {
  const [, host, port] = /^(?:([\w.-]*|\[[\da-f:.]+\]):)?(\d{1,5})$/i.exec(value) ?? [];
  if (port === undefined || Number(port) > 65535) {
    throw new Error('must be a port or host:port, such as 8080 or 0.0.0.0:8080.');
  }
  return {
    host: host ? host.replace(/[[\]]/g, '').toLowerCase() : '127.0.0.1',
    port: Number(port),
  };
}

const ID_MEND = `must be the number shown as api_id at ${WHERE_TO_GET_THE_PAIR}.`;

export const VARIABLES = {
  TELEGRAM_API_ID: z
    .string()
    .refine((value) => /^[1-9]\d*$/.test(value) && Number(value) < 2 ** 31, ID_MEND)
    .transform(Number),
  TELEGRAM_API_HASH: z
    .string()
    .regex(
      /^[\da-f]{32}$/i,
      `must be the 32 characters shown as api_hash at ${WHERE_TO_GET_THE_PAIR}.`,
    )
    .toLowerCase(),
  TELEGRAM_SESSION: text,
  TELEGRAM_PROXY: parsedBy(parseProxy),
  QUEUEBOT_HOME: text,
  QUEUEBOT_GROUPS: parsedBy((value) => value.split(',').flatMap((entry) => entry.trim() || [])),
  QUEUEBOT_CLOUD_BACKUP: oneOf('on', 'off'),
  QUEUEBOT_HTTP: parsedBy(parseHttp),
  QUEUEBOT_HTTP_TOKEN: text,
  QUEUEBOT_WEBHOOK_URL: parsedBy(parseWebhookUrl),
  QUEUEBOT_WEBHOOK_SECRET: parsedBy(parseWebhookSecret),
  LOG_LEVEL: oneOf('error', 'warn', 'info', 'http', 'verbose', 'debug', 'silly'),
  LOG_FORMAT: oneOf('pretty', 'json'),
};

const schema = z.object(VARIABLES).partial();

type Source = Record<string, string | undefined>;

/** Docker's env files keep quotes, and editors curl them. An empty value is no value. */
export const tidy = (value = '') =>
  value
    .trim()
    .replace(/^["'“”„‘’«](.*)["'“”‘’»]$/s, '$1')
    .trim() || undefined;

/** The valid settings, and a line for each of the others. */
export function parseSettings(environment: Source, file: Source) {
  const given = Object.keys(VARIABLES).map(
    (name) => [name, tidy(environment[name]) ?? tidy(file[name])] as const,
  );
  const issues = schema.safeParse(Object.fromEntries(given)).error?.issues ?? [];
  const invalid = new Set(issues.map(({ path }) => String(path[0])));
  const problems = issues.map(({ path, message }) => `${String(path[0])} ${message}`);
  const values = schema.parse(Object.fromEntries(given.filter(([name]) => !invalid.has(name))));
  const { QUEUEBOT_HTTP: http, QUEUEBOT_HTTP_TOKEN: token, TELEGRAM_PROXY: proxy } = values;
  if (http && !token && !isLoopback(http.host)) {
    problems.push(
      "QUEUEBOT_HTTP opens a page with people's names to other machines: " +
        'set QUEUEBOT_HTTP_TOKEN to a long random text, or give a port alone.',
    );
  }
  const { QUEUEBOT_WEBHOOK_URL: url, QUEUEBOT_WEBHOOK_SECRET: secret } = values;
  if (url && !secret && !invalid.has('QUEUEBOT_WEBHOOK_SECRET'))
    problems.push(
      `QUEUEBOT_WEBHOOK_URL needs QUEUEBOT_WEBHOOK_SECRET, to sign events with. ${MAKE_A_SECRET}`,
    );
  const settings = {
    apiId: values.TELEGRAM_API_ID,
    apiHash: values.TELEGRAM_API_HASH,
    session: values.TELEGRAM_SESSION,
    proxy,
    groups: values.QUEUEBOT_GROUPS ?? [],
    cloudBackup: values.QUEUEBOT_CLOUD_BACKUP !== 'off',
    http: http && { ...http, token },
    webhook: url && secret !== undefined ? { url, secret } : undefined,
    logLevel: values.LOG_LEVEL ?? 'info',
    logFormat: values.LOG_FORMAT ?? 'pretty',
  };
  keepSecret(settings.apiHash, settings.session, token, url?.href, secret);
  keepSecret(proxy?.kind === 'socks5' ? proxy.password : proxy?.secret);
  return { settings, problems, invalid };
}

export type Settings = ReturnType<typeof parseSettings>['settings'];

/** `problems` stop queuebot, and `warnings` do not. */
export function inspectSettings() {
  const file = readEnvFile(envPath());
  const result = parseSettings(process.env, file);
  const elsewhere = tidy(file.QUEUEBOT_HOME);
  if (elsewhere && !process.env.QUEUEBOT_HOME && resolve(elsewhere) !== homeFolder()) {
    result.problems.push(
      'QUEUEBOT_HOME says where .env is, so it cannot be set in .env: set it in the environment.',
    );
  }
  const known = Object.keys(VARIABLES);
  const strays = [
    ...straysInEnvironment(process.env, known),
    ...straysInFile(readEnvLines(envPath()), known),
  ];
  const warnings: string[] = [];
  for (const { text, meansProxy } of strays) {
    // A direct connection shows Telegram the address that the proxy was meant to hide.
    if (meansProxy && !result.settings.proxy) {
      result.problems.push(`${text} queuebot will not connect directly instead.`);
    } else warnings.push(text);
  }
  return { ...result, warnings };
}

export function loadSettings(): Settings {
  const { settings, problems } = inspectSettings();
  if (problems.length > 0) throw settingsError(problems);
  return settings;
}

export function settingsError(problems: string[]): OwnerError {
  const lines = problems.map((problem) => `  - ${problem}`);
  const source = `Settings come from the environment or from ${envPath()}.`;
  return new OwnerError(['The set-up is not complete:', ...lines, source].join('\n'), 2);
}
