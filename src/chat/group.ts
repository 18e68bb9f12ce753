/** Chats, and what is known of a group. */

/** `id` is `-4567` for a basic group and `-1001234567890` for a supergroup. */
export interface Chat {
  id: string;
  accessHash?: string | undefined;
}

export const SAVED_MESSAGES: Chat = { id: 'me' };

export interface GroupName extends Chat {
  title: string;
  username?: string | undefined;
  kind: 'basic' | 'supergroup';
}

export interface GroupInfo extends GroupName {
  member: boolean;
  canWrite: boolean;
  canPin: boolean;
  forum: boolean;
  /** The emoji that the group allows; empty when reactions are off. */
  reactions: 'all' | string[];
  /** Telegram named no setting, so `reactions` is a hopeful 'all'. */
  reactionsUnstated?: boolean | undefined;
  /** The group's permissions let only admins react, whatever `reactions` allows. */
  onlyAdminsReact?: boolean | undefined;
  /** How many distinct emoji one message takes. */
  reactionsLimit: number;
  /** The gap that slow mode demands of this account; 0 for none. */
  slowMode: number;
  /** The auto-delete timer; 0 for none. */
  autoDelete: number;
  /** Basic groups only, where it comes with the rest. The creator is included. */
  admins?: string[] | undefined;
  /** By default the account writes here anonymously or as a channel. */
  disguised?: boolean | undefined;
  /** What was said before the account joined is hidden from it. */
  hiddenHistory?: boolean | undefined;
  /** With `hiddenHistory`: the latest pin, if Telegram names it. It may be among the hidden messages. */
  pinnedId?: number | undefined;
  /** The group shows its members only to admins, and this account is none. */
  hiddenMembers?: boolean | undefined;
  upgradedTo?: Chat | undefined;
  upgradedFrom?: Chat | undefined;
}

export interface Topic {
  id: number;
  title: string;
  closed: boolean;
}
