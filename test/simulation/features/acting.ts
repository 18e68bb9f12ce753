/** What features share when they act on a list. */
import { rowsIn, shownPosts } from '../shown.js';

/** Says something in the list's own group: by default as the teacher, in reply to its post. */
export function sayTo(stage, { key, group }, text, { who = stage.teacher, reply = true } = {}) {
  const [post] = shownPosts(group, key);
  stage.tell(`${key}: ${text}`);
  return group.first.current.say(who, text, {
    replyTo: reply ? post : undefined,
    topic: post.topic,
  });
}

/** A check that the list shows these people, and no others, in any order. */
export const holds =
  ({ key, group }, expected) =>
  () => {
    const sorted = (rows) =>
      rows
        .map(({ name }) => name)
        .sort()
        .join();
    return (
      sorted(rowsIn(shownPosts(group, key))) !== sorted(expected) &&
      `${key} should hold ${sorted(expected)}`
    );
  };
