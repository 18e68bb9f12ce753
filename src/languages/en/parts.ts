/** What is said about times and roles. The other languages follow this shape. */
export const parts = {
  free: 'free',
  left: (places: number) => `${places} free`,
  break: 'break',
  nobody: 'Nobody yet',
  anyRole: 'any role',
  earliest: 'earliest free time',
  replyWith: (time: string) => `reply with a time, such as ${time}, to choose`,
  roles: 'Roles',
  slots: (length: string, people: number) => `Times to book: ${length} each, for up to ${people}`,
  placed: (part: string, names: string) => `You got a place (${part}): ${names}`,
  newTime: (time: string, names: string) => `Your time is now ${time}: ${names}`,
  newRole: (role: string, names: string) => `Your role is now ${role}: ${names}`,
  reminder: (time: string, names: string) => `Reminder, your time is ${time}: ${names}`,
  swap: (name: string, asker: string, from: string, to: string, emoji: string) =>
    `${name}, would you swap with ${asker}? You would go from ${from} to ${to}. React ${emoji} here to agree.`,
  noSlots: 'That list has no times to book.',
  noSuchTime: (time: string) => `${time} is not one of this list’s times.`,
  passed: (time: string) => `${time} has passed.`,
  taken: (time: string) => `${time} is taken.`,
  notForYou: (time: string, join: string) =>
    `${time} cannot be booked for you yet, or has no room for your guests. React ${join} to get the next place that fits.`,
  nearest: (times: string) => `The nearest free: ${times}.`,
  noneFree: 'No time is free.',
  toWait: (join: string) => `React ${join} to the list to wait for one.`,
  roleFull: (role: string) =>
    `${role} has no room. Move someone out first, or give a row to take its place.`,
  noSuchRole: (name: string, roles: string) =>
    `There is no role “${name}” to remove. The roles are: ${roles}`,
  noShuffle: 'Booked times are not shuffled. Use /q move to change one.',
  swapPassed: 'A time that has passed cannot be swapped.',
};

export type PartWords = typeof parts;
