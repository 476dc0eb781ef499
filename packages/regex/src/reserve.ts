/** Asks to keep this many more bytes. After a refusal, keep nothing and take the slower way. */
export type Reserve = (bytes: number) => boolean;

/** For what is thrown away after one text. Each table has a ceiling of its own. */
export const TRANSIENT: Reserve = () => true;
