import winston from 'winston';
import { spellHints } from '../../command-spelling.js';
import type { Log } from '../../log.js';
import { printable } from './print.js';
import { command } from '../home/command.js';
import { redact } from '../home/secrets.js';
import type { Settings } from '../home/settings.js';

/** Logs go to stderr, which leaves stdout to what a command was asked for. */
export function createLog(
  { logLevel, logFormat }: Pick<Settings, 'logLevel' | 'logFormat'>,
  stream: NodeJS.WritableStream = process.stderr,
): Log {
  const format = winston.format.printf(({ level, message: raw }) => {
    const timestamp = new Date().toISOString();
    const message = spellHints(redact(String(raw)), command);
    if (logFormat === 'json') return JSON.stringify({ timestamp, level, message });
    return `${timestamp} ${level.padEnd(5)} ${printable(message)}`;
  });
  const transports = [new winston.transports.Stream({ stream })];
  // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- winston types its own transports as interfaces
  return winston.createLogger({ level: logLevel, format, transports });
}

/** For a command that reports for itself: it logs only when asked to debug. */
export function createQuietLog(settings: Settings): Log {
  const debugging = ['debug', 'silly'].includes(settings.logLevel);
  return createLog(debugging ? settings : { ...settings, logLevel: 'error' });
}
