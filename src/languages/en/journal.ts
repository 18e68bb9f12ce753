const ordinals = new Intl.PluralRules('en', { type: 'ordinal' });
const ENDINGS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/** What `/q history` and the status page say of the journal. The other languages follow this shape. */
export const journal = {
  list: {
    opened: 'the list opened',
    moved: 'the date was moved',
    closed: 'sign-up closed',
    reopened: 'sign-up opened again',
    confirmed: 'the date was confirmed',
    started: 'it started',
    ended: 'it ended',
    cancelled: 'it was cancelled',
    resumed: 'it is on again',
  },
  person: {
    joined: 'joined',
    left: 'left',
    moved: 'moved',
    placed: 'got a place',
    displaced: 'lost the place',
    offered: 'was offered a place',
    called: 'was called',
  },
  status: {
    in: 'back in line',
    skip: 'lets others pass',
    done: 'done',
    absent: 'marked as absent',
    maybe: 'answered maybe',
    no: 'not coming',
    late: 'answered after sign-up had closed',
    if: 'coming if there are enough',
  },
  how: {
    typed: 'typed',
    config: 'by the config',
    'left-group': 'left the group',
    rule: 'automatically',
  },
  returned: 'came back in time',
  drawn: 'drawn',
  place: (place: number) => `${place}${ENDINGS[ordinals.select(place)] ?? 'th'}`,
  formerly: (place: string) => `was ${place}`,
  waiting: 'waiting',
  guests: (guests: number) => `guests: ${guests}`,
  bill: (amount: string) => `bill for ${amount}`,
  paid: (amount: string) => `paid ${amount}`,
  unpaid: (amount: string) => `payment of ${amount} taken back`,
  repaid: (amount: string) => `got ${amount} back`,
  notRepaid: (amount: string) => `refund of ${amount} taken back`,
  fromCredit: (amount: string) => `${amount} paid from credit`,
  toCredit: (amount: string) => `${amount} went back to credit`,
  noticed: 'noticed then',
  now: (place: string) => `Now: ${place}`,
  nothing: 'Nothing is on record for you.',
  nothingFor: (name: string) => `Nothing is on record for ${name}.`,
  ownOnly: 'Only organizers can see someone else’s history. Send /q history alone for your own.',
};

export type JournalWords = typeof journal;
