/** Each thing that can be wrong with a config. Whoever reports it must give a value for each `{field}`. */
export const problems = {
  'did-you-mean': 'Did you mean “{suggestion}”?',
  'one-or-two':
    '“{value}” can be one event with its end, or two. For one, write “to” in place of the dash; for two, a comma.',
  holidays:
    'queuebot knows no holidays, so it cannot follow “{value}”. List their dates in “skip”.',
  'no-end':
    '“closes” counts from the end, but “{name}” has no one length. Give it one, as in “18:00-20:00”, or count from the start.',
  'guests-no-place':
    'A guest can never get a place at “{name}”, since there is only one place to book. Allow more, or remove “guests”.',
  'too-large': 'The config is over the limit of {limit} KiB. Shorten it.',
  'file-encoding':
    'The file is not in UTF-8, probably in an old Windows code page, so names would be garbled. Save it with the encoding UTF-8.',
  'file-format': 'This file is {format}. Save it as plain text (.txt or .json) in UTF-8.',
  'file-binary':
    'The file holds binary data or a control character, or is UTF-16 with no byte-order mark. Save the config as plain text (.txt or .json) in UTF-8.',
  'too-deep': 'Brackets are nested over the limit of {limit} deep. Remove the extra ones.',
  'too-many-events': 'There are more than {limit} events, which is the limit. Remove some.',
  'too-many-dates': 'One event can have up to {limit} dates and times in “when”. Split it in two.',
  'too-many-members': '“members” takes up to {limit} people. Remove some.',
  'too-many-reminders': '“remind” takes up to {limit} times. Remove some.',
  'too-long': '{key}: “{value}” is over the limit of {limit} characters. Shorten it.',
  'no-events':
    'There is no event. Add a line such as “event: Football”, and under it “when: every Sun 18:00”.',
  'json-missing': 'The JSON lacks a {expected} at “{value}”. Add it.',
  'json-syntax':
    'The JSON cannot be read at “{value}”. Check the quotes, commas and brackets there.',
  'unknown-key': 'There is no key “{value}”. Correct it or remove the line.',
  'ignored-key': 'The key “{value}” is unknown and has no effect. Correct or remove it.',
  'repeated-key': '“{key}” is given more than once. Keep one, or start another event before it.',
  'empty-value': '“{key}” has no value. Give it one, or remove it.',
  'missing-name': 'This event has no name. Add “event: Football” (in JSON, "name": "Football").',
  'missing-key': '“{name}” has no “{key}”. Add one, such as {example}',
  conflict: '“{key}” cannot go together with “{other}”. Remove one of them.',
  'bad-value': '{key}: “{value}” cannot be read. Write it like this: {example}',
  'bad-choice': '{key}: “{value}” is unknown. Use one of: {choices}.',
  'bad-number': '{key}: “{value}” must be a whole number from {min} to {max}.',
  'bad-amount':
    '“{value}” is not an amount with a currency. Write “{key}: 90 EUR” to split it, or “{key}: 4.50 EUR each”.',
  'price-doubt':
    'Is “{key}: {value}” what each person pays? Add “each” if so, or “total” to split it.',
  'bad-timezone': '“{value}” is not a time zone. Write a name such as Europe/Berlin, or UTC+2.',
  'bad-duration':
    '{key}: “{value}” is not a length of time. Use minutes, hours, days or weeks, such as “10 min” or “2 days”.',
  'duration-range': '{key}: “{value}” must be from {min} to {max}.',
  'bad-date':
    '“{value}” cannot be read as a date. Write it like 2027-03-01 or 1 March 2027; a range in “skip” is 2026-12-24..2027-01-06.',
  'no-such-date':
    'The date in “{value}” does not exist. Check the day and the month: the day comes first, unless the year does.',
  'ambiguous-date':
    '“{value}” is ambiguous: either number could be the month. Write it with dots, day first: {dayFirst} or {monthFirst}.',
  'wrong-weekday': 'In “{value}”, that date falls on another weekday. Correct one of them.',
  'missing-year': '“{value}” has no year. Add it, as in 1 March 2027.',
  'bad-time': '“{value}” is not a time of day. Write one from 0:00 to 24:00.',
  'missing-time': '“{value}” has no time of day. Add one, such as 18:00.',
  'bad-when':
    '“{value}” cannot be read as a schedule. Write it like “every Tue, Thu 12:30”, “every last Fri 19:00” or “2027-03-01 18:00”.',
  'needs-from': '“{value}” needs a date to count from. Add a line such as “from: 2027-03-01”.',
  backwards: '“{value}” ends before it begins. Check the dates and their years.',
  'minimum-over-capacity':
    '“minimum” is {minimum}, but “capacity” is only {capacity}. Change one of them.',
  'decide-needs-minimum':
    '“decide” needs a number to decide by. Give “{name}” a line such as “minimum: 10”, or write “decide: none”.',
  'desks-need-queue':
    '“desks” does nothing for “{name}”, since only a queue has turns. Remove the line, or write “kind: queue”.',
  'idle-without':
    '“{key}” does nothing for “{name}” by itself. Add a line such as “{example}”, or remove it.',
  'needs-slots': '“{key}” does nothing here. Remove the line, or write “kind: slots”.',
  'slots-hours':
    'The slots of “{name}” need an end, at most a day after the start. Write it like this: when: every Tue 14:00-16:00',
  'slot-length':
    'The slot of “{name}” must be whole minutes, and no longer than the event. Write it like this: slot: 15 min',
  'break-outside':
    'The break {value} lies outside the event’s hours, so it does nothing. Correct it or remove it.',
  'too-many-roles': 'A list can have at most {limit} roles. Remove some, or make two events.',
  'role-twice': 'There are two roles called “{name}”. Give one of them another name.',
  'role-no-emoji':
    'No reaction is left for the role “{name}”. Allow more of them in the group’s settings.',
  'role-emoji-taken':
    '{value} stands for both “{other}” and “{name}”. Give the role another emoji, or none to have one picked.',
  'role-emoji-off':
    '{value} ({name}) is not a reaction that this group can use. Leave it out to have one picked, or write another, such as {allowed}',
  'role-number-doubt':
    'Is the number in “{value}” its places? Then write “{other}”. If it is part of the name, add “, no limit”.',
  'roles-no-turns':
    'A list with roles is an attendance list, and has no turns. Remove “kind: queue” or the roles.',
  'before-opens':
    'For “{name}”, “{key}” falls no later than the post itself. Make “opens” longer or “{key}” shorter.',
  'skip-replaced':
    'Should “{name}” also skip the dates at the top? If so, repeat them here; if not, put “skip: none” before its own.',
  'not-a-reaction':
    '{value} is not a Telegram reaction. For “{meaning}”, choose another, such as {allowed}',
  'reaction-off':
    '{value} ({meaning}) is switched off in this group. Allow it in the group’s settings, or write “reactions: {meaning}” with another emoji, such as {allowed}',
  'reactions-off':
    'Reactions are switched off in this group, so nobody could sign up. Allow them in the group’s settings.',
  'reaction-shared':
    '{value} stands for both “{meaning}” and “{other}”. Give one of them another emoji in “reactions”.',
  'reactions-limit':
    'A list uses {count} emoji, but this group’s limit for a message is {limit}. Raise it in the group’s settings.',
  'formula-syntax':
    'The formula “{value}” cannot be read. Check its brackets and write out every operator, as in 2 + 3 * (n % 2).',
  'formula-name': '“{word}” in the formula “{value}” is unknown. Use only: {choices}.',
  'formula-logic':
    'In the formula “{value}”, & | ~ work only on comparisons in brackets, as in (t > 1) & (t < 4).',
  'formula-value':
    'The formula “{value}” has no finite value for the first occurrence (t = {t}). Look for a division by zero, or a bad log or sqrt.',
  'series-ended':
    'The series “{name}” ends at t = {t}, where “{value}” has no finite value. Change the formula if it should go on.',
  'step-range':
    'The series “{name}” ends at t = {t}, where the step “{value}” is under 1 minute or over 2 years. Change “periodicity” if it should go on.',
  'offset-range':
    'At t = {t}, the offset “{value}” of “{name}” is under 0 or over 2 years, so the post goes out at the start. Change “offset” to post earlier.',
  'too-many-steps':
    '“{name}” needs more than {limit} formula steps to reach today, which is the limit. Move “initial_date” nearer and raise “times_occurred” to match.',
  'too-much-work':
    'At “{name}”, the formulas of this config pass the limit on work: {limit} steps a series, and fewer with many or long formulas. Move “initial_date” nearer, or shorten them.',
  'too-many-skips':
    'At “{name}”, this config passes the limit on work: it has too many dates in both “when” and “skip”. Remove some.',
  'no-future': '“{name}” has no date in the future. Check its dates, or remove it.',
  'not-once':
    '“{value}” does not fit here: give one date and time, such as “Sat 18:00”. An event that repeats belongs in the pinned config.',
  'past-date': '“{value}” has passed. Give a date and time in the future.',
  'one-event': 'Only one event fits here. Send the next in a message of its own.',
  'no-tag':
    'There is no #queue line, so a group would not take this message for its config. Add #queue as the first line.',
  'ignored-line':
    '“{value}” has no key, so it does nothing. Start it with one, such as “description:”, or with # to make it a comment.',
  'when-above':
    'Is each “when” meant for the event above it, or for the one below? Put each “event” first.',
  'ambiguous-timezone':
    '“{value}” can be several time zones. Write your city, or one such as: {choices}.',
  'fill-in': '“{key}” is not filled in yet. Write its value in place of “…”.',
  'unclear-line':
    'What should “{value}” do? It has no key that I know. Start it with one, or with “description:” to only show it.',
  'no-timezone':
    'Which time zone are the times in? Add your city at the top, as in “timezone: London”.',
  'in-utc':
    'No time zone is given, so times are in UTC. Add your city at the top, as in “timezone: London”.',
  'zone-doubt': 'Is “{value}” the time zone {read} or {other}? Write the one that you mean.',
  'time-range': '“{value}” needs a start and a different end, such as “18:00-20:00”.',
  'value-doubt': 'Is “{value}” {read} or {other}? Write the one that you mean.',
  'time-or-date':
    'Is “{value}” a time or a date? For the time, write {read}; for the date, add a time, as in {value}. 18:00',
  'midnight-doubt':
    'Is “{value}” the night in which that day begins, or the one in which it ends? Write 00:00 for the first, or 24:00.',
  'nth-doubt':
    'Is “{value}” once a month, or every {nth} weeks? Add “of the month”, or write “every {nth} weeks on” that day, with a “from” date.',
  'parity-doubt':
    'Does “{value}” count the weeks of the calendar, or those of a term? Write “calendar weeks”, or “every 2 weeks” with the first date in “from”.',
  'relative-date':
    'Is “{value}” {read}, once? A pin is read on other days too, so write that date, or a day that repeats, such as “every Friday”.',
  'reminders-doubt':
    'Is “{value}” two reminders or one? For two, put a comma between them; for one, leave out the “and”.',
  'minutes-doubt':
    'Is {value} the minutes of a turn, or the places? Write “slot: {value} min”, or “capacity: {value}”.',
  'after-start':
    'For “{name}”, the time in “{key}” comes after the start. Is it the day before? Then put “1 day before” in front of it.',
  'lasts-twice':
    '“{name}” ends as its “when” says, so this “lasts” does nothing. Remove it, or the end in “when”.',
  'bounds-differ':
    'The first or last date in “{value}” would hold for the whole event, whose other lines differ. Give it once, in “from” or “until”, or make two events.',
} as const;

export type ProblemWords = Record<keyof typeof problems, string>;
