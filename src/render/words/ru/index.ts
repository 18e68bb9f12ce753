import { commands } from './commands.js';
import { configs } from './configs.js';
import { lists } from './lists.js';

export const ru = { locale: 'ru', ...lists, ...configs, ...commands };
