import { codeLoginMethods } from './code-login.js';
import { dialogMethods } from './dialogs.js';
import { fileMethods } from './files.js';
import { groupMethods } from './groups.js';
import { historyMethods } from './history.js';
import { participantMethods } from './participants.js';
import { passwordMethods } from './password.js';
import { reactionMethods } from './reactions.js';
import { getScheduledHistory } from './scheduled.js';
import { serviceMethods } from './service.js';
import { tokenLoginMethods } from './token-login.js';
import { writeMethods } from './write.js';

export const METHODS = new Map([
  ...serviceMethods,
  ...codeLoginMethods,
  ...tokenLoginMethods,
  ...passwordMethods,
  ...dialogMethods,
  ...groupMethods,
  ...participantMethods,
  ...historyMethods,
  getScheduledHistory,
  ...reactionMethods,
  ...writeMethods,
  ...fileMethods,
]);

export const WRITES = new Set(writeMethods.map(([name]) => name));

/** These need no login. */
export const OPEN_METHODS = new Set([
  ...[...codeLoginMethods, ...passwordMethods].map(([name]) => name),
  'help.getConfig',
  'help.getNearestDc',
  'auth.exportLoginToken',
  'auth.importLoginToken',
  'auth.importAuthorization',
]);
