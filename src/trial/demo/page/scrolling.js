// Which part of the chat is in view.
import { $ } from './dom.js';

const NEAR_END = 60;
const NEWS_SHOWN = 8000;
const scroller = $('#scroller');
const news = $('#news button');
let drawn = { chatId: undefined, messages: [] };
let atEnd = true;
let newsTimer;

const bubbleAt = (id) => $(`#message-${id} .bubble`);

/** The end of the chat, or the top of a last message that is too tall to be seen whole. */
function end() {
  const last = $('#messages').lastElementChild;
  return Math.min(scroller.scrollHeight - scroller.clientHeight, (last?.offsetTop ?? 0) - 4);
}

export function scrollToEnd() {
  atEnd = true;
  scroller.scrollTop = end();
}

export function jumpTo(id) {
  news.hidden = true;
  atEnd = false;
  bubbleAt(id)?.scrollIntoView({ block: 'center' });
  bubbleAt(id)?.animate({ filter: ['brightness(0.85)', 'none'] }, 900);
}

/** A new name appears at the end of a post, which may be out of view. */
export function showEndOf(id) {
  const below =
    bubbleAt(id)?.getBoundingClientRect().bottom - scroller.getBoundingClientRect().bottom;
  if (below > 0) scroller.scrollTop += below;
}

scroller.addEventListener('scroll', () => {
  atEnd = end() - scroller.scrollTop < NEAR_END;
});
new ResizeObserver(() => atEnd && scrollToEnd()).observe(scroller);

/** Most commands are answered only by an edit, which nobody would see in a post far above. */
function pointAtEdits(messages) {
  const before = new Map(drawn.messages.map(({ id, runs }) => [id, JSON.stringify(runs)]));
  const edited = messages.findLast(
    ({ id, own, runs }) => own && before.has(id) && before.get(id) !== JSON.stringify(runs),
  );
  if (!edited) return;
  const { top, height } = bubbleAt(edited.id).getBoundingClientRect();
  if (top + height / 2 > scroller.getBoundingClientRect().top) return;
  const onclick = () => jumpTo(edited.id);
  Object.assign(news, { textContent: `↑ ${edited.line} has changed`, hidden: false, onclick });
  clearTimeout(newsTimer);
  newsTimer = setTimeout(() => (news.hidden = true), NEWS_SHOWN);
}

/** Runs `draw`, and stays at the end of the chat or wherever the visitor has scrolled to. */
export function keepingPlace(chatId, messages, draw) {
  const { scrollTop } = scroller;
  const sameChat = drawn.chatId === chatId;
  draw();
  if (!sameChat) scrollToEnd();
  else scroller.scrollTop = atEnd ? Math.max(scrollTop, end()) : scrollTop;
  if (sameChat) pointAtEdits(messages);
  else news.hidden = true;
  drawn = { chatId, messages };
}
