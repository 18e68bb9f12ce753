import { commands } from './commands.js';
import { configs } from './configs.js';
import { dates } from './dates.js';
import { lists } from './lists.js';
import { polls } from './polls.js';

export const uk = { locale: 'uk', ...lists, ...configs, ...commands, polls, dates };
