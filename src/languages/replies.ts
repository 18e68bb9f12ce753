/**
 * What one language adds to the reading of replies. Each field holds phrases with commas between them.
 * `(a|b)` is either, and `(a|)` may be left out. Case means nothing, and accents and apostrophes only
 * tell apart two phrases that are otherwise the same. Words of `sorry`, `polite` and `filler` can stand inside
 * any phrase. The longest phrase counts, and of two that are the same, the one that is listed first.
 * `<day>` is the list's own day, `<number>` any number, `<name>` a name, and `<name>x` one that ends in x.
 * A phrase with one of these has nothing inside it.
 */
export interface ReplyWords {
  /** These can be nothing but an answer. */
  signUp: string;
  signOff: string;
  /** These also begin other sentences, as "I'm in" and "can't" do, so they count only by themselves. */
  coming: string;
  notComing: string;
  /** These only suggest an answer. */
  mayCome: string;
  mayNotCome: string;
  undecided: string;
  /** The verbs of taking part, which suggest an answer in a sentence that is otherwise unknown. */
  attend: string;
  maybe: string;
  done: string;
  /** Said of a brigade, or of other people, so it is clear only at the writer's turn. */
  weAreDone: string;
  skip: string;
  /** Not coming, or in a queue, letting others pass. */
  pass: string;
  paid: string;
  /** Words that answer anything. */
  yes: string;
  no: string;
  me: string;
  okay: string;
  plus: string;
  minus: string;
  /** Choosing a time or a role. */
  take: string;
  /** Why someone cannot come. */
  reason: string;
  late: string;
  /** A numbered piece of work, whose number counts no people. */
  task: string;
  guest: string;
  /** Said of another person, so it counts only beside a guest. */
  comes: string;
  /** The writer with one guest, and with none. */
  two: string;
  alone: string;
  /** A list's role for the goalkeeper goes by any of these. */
  keeper: string;
  with: string;
  and: string;
  /** These begin a new part of a sentence. */
  but: string;
  so: string;
  if: string;
  not: string;
  unsure: string;
  otherDay: string;
  nextWeek: string;
  /** People other than the writer. */
  others: string;
  /** These hold a phrase from above or look like a name, and are neither. */
  idioms: string;
  sorry: string;
  polite: string;
  /** Words that change no meaning. */
  filler: string;
  /** The rest count only as a whole clause. Taking a place in a queue, where `<task>` is any `task`. */
  queueUp: string;
  /** From the person called: their turn is over, or the next may go first. */
  turnOver: string;
  goAhead: string;
  /** Those of `late` that announce no delay. */
  notLate: string;
  /** What follows the names of people who have paid. */
  havePaid: string;
}
