import { brigades } from './brigades.js';
import { commands } from './commands.js';
import { configs } from './configs.js';
import { credit } from './credit.js';
import { dates } from './dates.js';
import { keyNames } from './keys.js';
import { journal } from './journal.js';
import { lists } from './lists.js';
import { meant } from './meant.js';
import { money } from './money.js';
import { parts } from './parts.js';
import { people } from './people.js';
import { polls } from './polls.js';
import { problems } from './problems.js';
import { rules } from './rules.js';
import { term } from './term.js';

export { commandVocabulary } from './command-vocabulary.js';
export { replyWords } from './replies.js';
export { vocabulary } from './vocabulary.js';

export const words = {
  locale: 'de',
  ...lists,
  ...configs,
  ...commands,
  ...people,
  ...rules,
  ...term,
  meant,
  brigades,
  polls,
  parts,
  money,
  credit,
  journal,
  dates,
  problems,
  keyNames,
};
