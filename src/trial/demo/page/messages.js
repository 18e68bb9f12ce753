// The chat itself.
import { $, avatar, firstName, h, hueOf, inColour, sync } from './dom.js';
import { copyDraft } from './editor.js';
import { jumpTo, keepingPlace, showEndOf } from './scrolling.js';
import { act, change, chat, page, person } from './session.js';

const picker = $('#picker');
picker.addEventListener('click', () => picker.close());

function react(message, emoji, who = page.who) {
  page.hasReacted = true;
  showEndOf(message.id);
  return act({ do: 'react', message: message.id, emoji, who });
}

/** For when the button that was used is gone. */
const focusOn = ({ id }) => $(`[data-focus="${id} React"]`)?.focus({ preventScroll: true });

function pickReaction(message) {
  const choice = (emoji) =>
    h('button', { type: 'button', onclick: () => react(message, emoji) }, inColour(emoji));
  const first = [...new Set(message.taps?.meaningful)];
  const rest = page.view.emoji.filter((emoji) => !first.includes(emoji));
  $('#meaningful').replaceChildren(...first.map(choice));
  $('#other-emoji').replaceChildren(...rest.map(choice));
  picker.onclose = () => focusOn(message);
  picker.showModal();
}

function replyTo({ id, from, line }) {
  change({ replyTo: { id, name: from.name, line } });
  $('#text').focus();
}

function reactionButton(message, { emoji, by }, invites) {
  const attributes = {
    class: `reaction${invites ? ' invites' : ''}`,
    'aria-pressed': String(by.includes(page.who)),
    'data-focus': `${message.id} ${emoji}`,
    title: by.map((id) => person(id).name).join(', '),
    onclick: () => react(message, emoji),
  };
  return h('button', attributes, inColour(emoji), h('b', {}, String(by.length)));
}

/** Telegram shows only reactions that were given, so these are the demo's own. */
function answerButtons(message) {
  const isGiven = ({ emoji, who }) =>
    message.reactions.some((one) => one.emoji === emoji && (!who || one.by.includes(who)));
  const button = ({ emoji, who }) => {
    const onclick = () => {
      focusOn(message);
      return react(message, emoji, who);
    };
    const label = `${inColour(emoji)} as ${firstName(person(who))}`;
    return h('button', { class: 'answer', onclick }, label);
  };
  return (message.taps?.awaited ?? [])
    .filter((answer) => person(answer.who) && !isGiven(answer))
    .map(button);
}

function fileLink({ name, size, url }) {
  const amount = size < 1000 ? `${size} B` : `${(size / 1000).toFixed(1)} KB`;
  return h(
    'a',
    { class: 'file', href: url, download: name },
    h('span', { class: 'avatar', 'aria-hidden': 'true' }, '↓'),
    h('span', {}, h('b', {}, name), h('small', {}, amount)),
  );
}

/** A blank line is an element, so that it can be lower than a line of text. */
const withGaps = (text) =>
  text
    .split(/(?<=\n)(\n)/)
    .map((part, index) => (index % 2 ? h('span', { class: 'gap' }, part) : part));

function bubbleOf(message, invites) {
  const { from, own, replyTo: quoted, file, runs, reactions, topic, draft, taps } = message;
  const role = own ? 'runs queuebot' : from.id === page.view.organizer && 'admin';
  const stamp = [message.pinned && '📌', message.edited && 'edited', message.time];
  return h(
    'div',
    { class: 'bubble' },
    h(
      'header',
      { class: hueOf(from.id) },
      h('b', {}, from.name),
      h('small', {}, role),
      topic && h('small', {}, `# ${topic}`),
    ),
    quoted &&
      h(
        'button',
        { class: 'quote', onclick: () => jumpTo(quoted.id) },
        h('b', {}, quoted.name),
        h('span', {}, quoted.line),
      ),
    file && fileLink(file),
    h(
      'p',
      { class: 'text', dir: 'auto' },
      runs.map(({ text, styles }) =>
        h(
          'span',
          {
            class: styles.map((style) => `as-${style}`).join(' '),
            onclick: draft && styles.includes('pre') ? () => copyDraft(draft) : undefined,
          },
          withGaps(inColour(text)),
        ),
      ),
    ),
    h(
      'footer',
      {},
      reactions.map((reaction) =>
        reactionButton(message, reaction, invites && reaction.emoji === taps.join),
      ),
      invites && h('span', { class: 'invitation' }, `Tap to join as ${firstName(person())}`),
      answerButtons(message),
      draft &&
        h('button', { class: 'answer', onclick: () => copyDraft(draft) }, 'Copy into the pin'),
      h('time', {}, stamp.filter(Boolean).join(' ')),
    ),
  );
}

function messageElement({ message, invites, mine, writable }) {
  const tool = (label, sign, onclick) =>
    h(
      'button',
      {
        'aria-label': label,
        title: label,
        'data-focus': `${message.id} ${label}`,
        onclick: () => onclick(message),
      },
      sign,
    );
  return h(
    'article',
    {
      id: `message-${message.id}`,
      class: `message${mine ? ' mine' : ''}${message.taps ? ' post' : ''}`,
    },
    avatar(message.from),
    bubbleOf(message, invites),
    writable &&
      h(
        'div',
        { class: 'tools' },
        tool('Reply', '↩\ufe0e', replyTo),
        tool('React', '+', pickReaction),
      ),
  );
}

/** The post to point at, until the visitor has tried a reaction. */
function invitingPost(messages) {
  const post = messages.find(({ taps, reactions }) =>
    reactions.some(({ emoji }) => emoji === taps?.join),
  );
  const isOn = post?.reactions.some(({ by }) => by.includes(page.who));
  return page.hasReacted || isOn ? undefined : post;
}

export function drawMessages() {
  const { id: chatId, messages, config } = chat();
  const inviting = invitingPost(messages);
  const items = messages.flatMap((message, index) => {
    const { id, day, from, reactions, taps } = message;
    const data = {
      message,
      invites: message === inviting,
      mine: from.id === page.who,
      writable: config !== undefined,
      who: (reactions.length > 0 || taps) && page.who,
    };
    const divider = [`${chatId} day ${id}`, day, () => h('p', { class: 'day' }, day)];
    const item = [`${chatId} ${id}`, data, messageElement];
    return day === messages[index - 1]?.day ? [item] : [divider, item];
  });
  keepingPlace(chatId, messages, () => sync($('#messages'), items));
}
