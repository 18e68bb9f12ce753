/** Settings that were meant but are not read. No message quotes a value, which may be a secret. */
import { distance } from 'fastest-levenshtein';
import { nearest } from '../../config/text.js';
import type { EnvLine } from './env-file.js';

export interface Stray {
  text: string;
  /** It looks like an attempt to set the proxy. */
  meansProxy: boolean;
}

const PROXY = 'TELEGRAM_PROXY';
const PROXY_ADDRESS = /(socks\w*:\/\/|(tg:\/\/|\.me\/)(proxy|socks))/i;
/** `HTTPS_PROXY` and its like, which are for other programs. */
const COMMON_PROXY = /^(https?|ftp|all|no|npm_config\w*)_proxy$/i;
/** A longer "name" is more likely a login that was pasted on a line of its own. */
const LONGEST_NAME = 40;

const isNearProxy = (name: string) =>
  distance(name.toUpperCase(), PROXY) <= 2 ||
  /^(TELEGRAM|TG|QUEUEBOT)_?(MT|SOCKS5?_?)?PROXY(_UR[LI])?$/i.test(name);

function suggestion(name: string, known: string[]): string {
  const meant = known.find((each) => each.endsWith(`_${name}`)) ?? nearest(name, known);
  return meant ? `Did you mean ${meant}?` : 'queuebot ignores it.';
}

function unreadable({ number, text }: EnvLine): Stray {
  const meansProxy =
    /proxy/i.test(text) || PROXY_ADDRESS.test(text) || text.split(/[\s=:]+/).some(isNearProxy);
  const form = meansProxy ? `${PROXY}=ADDRESS` : 'NAME=value';
  return {
    text: `Line ${number} of .env cannot be read. Write it as ${form}, or put # before it.`,
    meansProxy,
  };
}

function unknown(name: string, { number, value = '' }: EnvLine, known: string[]): Stray {
  const likeProxy = isNearProxy(name) || name.includes('PROXY') || PROXY_ADDRESS.test(value);
  const shown = name.length > LONGEST_NAME ? 'The name' : name;
  const advice = likeProxy ? `Did you mean ${PROXY}?` : suggestion(name, known);
  return {
    text: `${shown} on line ${number} of .env is no setting. ${advice}`,
    meansProxy: likeProxy && value !== '' && !COMMON_PROXY.test(name),
  };
}

export function straysInFile(lines: EnvLine[], known: string[]): Stray[] {
  return lines.flatMap((line) => {
    const { name, value, number } = line;
    if (name === undefined) return unreadable(line);
    if (!known.includes(name)) return unknown(name, line, known);
    const last = lines.findLast((other) => other.name === name) ?? line;
    if (!value || last.value === value) return [];
    return {
      text: `${name} on line ${number} of .env is undone by line ${last.number}. Remove one of them.`,
      meansProxy: name === PROXY,
    };
  });
}

/** The environment is full of other programs' variables, so only a near miss counts there. */
export function straysInEnvironment(environment: NodeJS.ProcessEnv, known: string[]): Stray[] {
  return Object.entries(environment).flatMap(([name, value]) => {
    if (!value || known.includes(name)) return [];
    const meant = isNearProxy(name)
      ? PROXY
      : known.find((each) => distance(name.toUpperCase(), each) <= 1);
    if (!meant) return [];
    const text = `${name} in the environment is no setting. Did you mean ${meant}?`;
    return { text, meansProxy: meant === PROXY };
  });
}
