/**
 * What lists may show, given what members did. It shares no code with the product.
 *
 * queuebot polls, so it may miss any reaction that was replaced in time. For each person the model
 * keeps every state that some choice of glimpses leads to; once things are quiet, the list must
 * show one that follows from seeing the reaction as it now stands.
 */
const MEANINGS = {
  queue: { '👍': 'in', '😴': 'skip', '👌': 'done', '👎': 'off', '🤝': 'in' },
  attendance: { '👍': 'in', '🤔': 'off', '👎': 'off', '🤝': 'in', '⚡': 'in', '🏆': 'in' },
  slots: { '👍': 'in', '👎': 'off', '🤝': 'in' },
};

const LISTED = { seen: 0, counted: false, status: 'in' };

const unique = (states) => [...new Map(states.map((one) => [JSON.stringify(one), one])).values()];

/** The states that seeing this reaction, by `now` at the latest, can lead to. */
function glimpse(state, reaction, { kind, starts, cancelled }, now) {
  if (state.seen === (reaction?.serial ?? 0)) return [state];
  const started = now >= starts;
  if (!reaction) {
    const gone = { ...state, seen: 0, counted: false };
    if (!state.counted || state.status === 'done') return [gone];
    // From its start, an attendance list is a record. A removal has no date, so it may be seen too late.
    const left = { ...gone, status: 'off' };
    // So is a booked time once it has passed, and the model does not know who has which.
    if (kind === 'slots' && now + SLACK >= starts) return [gone, left];
    return kind === 'attendance' && started
      ? [gone, ...(state.since < starts + SLACK ? [left] : [])]
      : [left];
  }
  const status = MEANINGS[kind][reaction.emoji];
  const seen = { ...state, seen: reaction.serial, counted: state.counted || !!status };
  const as = (shown, more) => ({ ...seen, status: shown, ...more });
  if (!status) return [seen];
  if (
    status === 'off' &&
    kind === 'attendance' &&
    started &&
    !cancelled &&
    state.status !== 'off'
  ) {
    // From the start, nobody takes themselves off. An emoji that kept its date may be taken for either.
    const keptDate = reaction.date + 1000 <= state.since;
    return [
      ...(reaction.date < starts ? [as('off')] : []),
      ...(reaction.date >= starts || keptDate ? [seen] : []),
    ];
  }
  if (status === 'off' && kind === 'slots' && now + SLACK >= starts) return [seen, as(status)];
  if (status === 'done' && state.status === 'off') {
    return [
      ...(reaction.date < starts + SLACK ? [as('in')] : []),
      ...(now + SLACK >= starts ? [as('done')] : []),
    ];
  }
  if (state.status !== 'done') return [as(status)];
  // After a turn, a tap within a minute undoes it. A later 👍 is a second turn, and the rest do nothing.
  return [as(status), status === 'in' ? as('in', { earlier: true }) : seen];
}

/** So near a start, a reaction may be seen on either side of it. */
const SLACK = 60_000;

/** Someone who gave up a second turn still stands with the first. */
const shownAs = ({ status, earlier }) => (status === 'off' && earlier ? 'done' : status);

/** A second turn can stand above the first, if the first had a guest and found no place in a draw. */
const lastRow = (rows, name) =>
  rows.findLast((row) => row.name === name && row.status !== 'done') ??
  rows.findLast((row) => row.name === name);

/** `timing` gives the start, which can move, the time now, and whether the date is off. */
export function createList(kind, timing) {
  const people = new Map();
  const of = (name) => {
    if (!people.has(name)) {
      people.set(name, { name, states: [{ seen: 0, counted: false, status: 'off' }], acts: [] });
    }
    return people.get(name);
  };
  const glimpses = (states, reaction, since) =>
    states
      .flatMap((state) =>
        glimpse(
          { ...state, since },
          reaction,
          { kind, starts: timing.starts(), cancelled: timing.cancelled() },
          timing.now(),
        ),
      )
      .map((state) => ({ ...state, since: undefined }));
  function seeing({ states, reaction, actedAt, meantOn }) {
    // A stray emoji on one post does not hide that a reaction has gone from another, whenever that is seen.
    const isElsewhere = meantOn && reaction && reaction.message !== meantOn;
    const gone = isElsewhere ? glimpses(states, undefined, actedAt) : [];
    return glimpses([...states, ...gone], reaction, actedAt);
  }
  const mayHaveSeen = (person) => (person.states = unique([...person.states, ...seeing(person)]));

  return {
    people,
    /** The rows at the last quiet moment. */
    rows: [],
    /** Why the order may have changed since then. */
    reordered: false,
    reactionOf: (name) => of(name).reaction,

    /** No `emoji` takes the reaction away. */
    react(name, message, emoji, at, date) {
      const person = of(name);
      mayHaveSeen(person);
      const { ifListed = [LISTED] } = person;
      person.ifListed = unique([...ifListed, ...seeing({ ...person, states: ifListed })]);
      person.actedAt = at;
      person.first = person.first === undefined;
      const mayReturn =
        !emoji ||
        MEANINGS[kind][emoji] === 'off' ||
        person.states.some(({ status }) => status === 'done');
      person.mayReturn ||= person.states.some(({ status }) => status === 'done');
      if (mayReturn) person.turns = (person.turns ?? 1) + 1;
      person.hadGuest ||= emoji === '🤝';
      // Two reactions with one emoji and one date cannot be told apart.
      person.reaction = emoji && { serial: `${message.id} ${emoji} ${date}`, message, emoji, date };
      if (MEANINGS[kind][emoji]) person.meantOn = message;
      person.acts.push({ at, message, status: emoji ? MEANINGS[kind][emoji] : 'off' });
    },

    /** Its reactions go with a message, and nobody leaves by that. */
    messageLost(message) {
      for (const person of people.values()) {
        const wentWithIt = person.reaction?.message === message;
        if (wentWithIt) {
          mayHaveSeen(person);
          person.reaction = undefined;
        }
        if (person.meantOn === message) person.meantOn = undefined;
        if (person.reaction) continue;
        const forgotten = person.states.map((state) => ({ ...state, seen: 0, counted: false }));
        // A reaction that was taken away before may have been missed by then, or not.
        person.states = unique(wentWithIt ? forgotten : [...person.states, ...forgotten]);
      }
    },

    /** An organizer's decision stands until the person reacts anew. */
    rule(name, status) {
      const person = of(name);
      person.turns = (person.turns ?? 1) + 1;
      // Removing someone's only row leaves nothing, even if that row was an earlier turn.
      const isGone = status === 'off' && this.rows.filter((row) => row.name === name).length === 1;
      const ruling = isGone ? { status, earlier: false } : { status };
      person.states = seeing(person).map((state) => ({ ...state, ...ruling }));
    },

    /** A rule may have listed the person, before any reaction since the last quiet moment was seen. */
    mayBeListed(name) {
      const person = of(name);
      person.states = unique([...person.states, ...(person.ifListed ?? [LISTED])]);
    },

    /** Whether a row could still change with nobody doing anything. */
    isUnsettled: () =>
      [...people.values()].some((person) => new Set(seeing(person).map(shownAs)).size > 1),

    /** Returns what is wrong with `rows`, if anything. */
    fault(rows) {
      const names = rows.map(({ name }) => name);
      const twice = rows.filter((row) => row !== lastRow(rows, row.name));
      if (
        twice.some(
          ({ name, status }) =>
            status !== 'done' || !seeing(of(name)).some(({ earlier }) => earlier),
        )
      ) {
        return 'someone is listed twice';
      }
      for (const name of names) of(name);
      for (const person of people.values()) {
        const shown = lastRow(rows, person.name)?.status ?? 'off';
        const allowed = [...new Set(seeing(person).map(shownAs))];
        if (!allowed.includes(shown))
          return `${person.name} is ${shown}, not ${allowed.join(' or ')}`;
      }
      return undefined;
    },

    /** Returns who was overtaken since the last quiet moment, if anyone. */
    overtaken(rows) {
      if (this.reordered) return undefined;
      const place = (name) => rows.findIndex((row) => row.name === name);
      // A party that does not fit is passed by design, and a second turn is at the back.
      const plain = ({ name }) => place(name) >= 0 && !of(name).hadGuest && !of(name).mayReturn;
      const stayed = this.rows
        .filter(plain)
        // A reaction that Telegram hides changes no count, so its row can outlast a quiet moment.
        .filter(({ name }) => !of(name).wasHidden)
        .filter(({ name }) => of(name).acts.every(({ status }) => status !== 'off'));
      const newcomers = rows.filter(({ name }) => this.rows.every((old) => old.name !== name));
      const order = [...stayed, ...newcomers.slice(0, 1)].map(({ name }) => name);
      const passed = order.find(
        (name, index) => index + 1 < order.length && place(order[index + 1]) < place(name),
      );
      if (passed) return passed;
      const once = newcomers
        .filter(plain)
        .filter(({ name }) => of(name).acts.length === 1 && of(name).first);
      return once.find((late, index) =>
        once.slice(0, index).some((early) => {
          const [a, b] = [of(early.name).acts[0], of(late.name).acts[0]];
          return a.message === b.message && b.at + 1000 < a.at;
        }),
      )?.name;
    },

    /** Takes a quiet moment's rows as the new starting point. */
    settle(rows) {
      for (const person of people.values()) {
        person.ifListed = undefined;
        const shown = lastRow(rows, person.name)?.status ?? 'off';
        mayHaveSeen(person);
        person.states = person.states.filter((state) => shownAs(state) === shown);
        person.mayReturn = rows.filter(({ name }) => name === person.name).length > 1;
        person.acts = [];
      }
      Object.assign(this, { rows, reordered: false });
    },
  };
}
