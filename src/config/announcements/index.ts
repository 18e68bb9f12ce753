/**
 * The generous reader. It gives the likeliest config lines for what the strict reader refuses, to
 * be shown as a draft. Nothing runs by what it finds.
 */
export { readAnnouncement } from './announcement.js';
export { kindOf } from './kind.js';
export { languageOfText } from './language.js';
export { holdsFacts, mendLine } from './mend-line.js';
export { mendValue } from './mend-value.js';
export { FILL_IN, type Guessing, type Proposal } from './proposal.js';
export { statementsOf } from './statements.js';
