/** `break` and `role` are everyday words, so a line that begins with one can also be a remark. */
import { fold } from '../text.js';
import { means } from '../words/lookup.js';
import { spellingOf } from './keys.js';
import { valueFor, type Line } from './line.js';

const asRemark = (line: Line): Line => ({ ...line, key: undefined, spelling: undefined });

const asksForSlots = ({ key, value }: Line) =>
  key === 'kind' && means(fold(valueFor(key, value)).replaceAll(' ', '-'), 'slots');

/** `people per slot` counts the people of one time, and not those of the whole list. */
const countsPerSlot = ({ key, typed }: Line) =>
  key === 'capacity' && spellingOf(typed.split(' ').slice(-2).join(' '))?.key === 'per slot';

/** One name with no emoji and no number divides no list. */
const isPlainWords = ({ value }: Line) =>
  value !== '' && !/[\d,;\p{Extended_Pictographic}]/u.test(value) && !means(fold(value), 'none');

export function withPartKeys(lines: Line[]): Line[] {
  const hasSlots = lines.some(asksForSlots);
  const hasRoles = lines.filter(({ key }) => key === 'role').length > 1;
  return lines.map((line) => {
    if (hasSlots && countsPerSlot(line)) return { ...line, key: 'per slot' };
    if (line.key === 'role') return !hasRoles && isPlainWords(line) ? asRemark(line) : line;
    return !hasSlots && (line.key === 'break' || line.key === 'per slot') ? asRemark(line) : line;
  });
}
