/** One line in the body of a post. */
export interface Line {
  text: string;
  /** The heading that the line stands under. */
  section?: string | undefined;
  /** Set on a numbered row. */
  personId?: string;
}
