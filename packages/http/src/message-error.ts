import { brand } from '@schemarena/core';

/** What keeps a message from being validated. */
export type MessageErrorCode =
  | 'unsupported-media-type'
  | 'no-schema'
  | 'unknown-schema'
  | 'invalid-json'
  | 'body-too-large'
  | 'unreadable-body';

/** A request or response cannot be validated, so it is neither valid nor invalid. */
export class MessageError extends Error {
  override readonly name = 'MessageError';
  readonly code: MessageErrorCode;
  /** For `unknown-schema`, the URIs that were not found. */
  readonly missing: readonly string[];

  static {
    brand(MessageError, 'MessageError');
  }

  constructor(
    code: MessageErrorCode,
    message: string,
    details: { missing?: readonly string[]; cause?: unknown } = {},
  ) {
    super(message, details);
    this.code = code;
    this.missing = details.missing ?? [];
  }
}
