/** A pattern that is malformed, or too large to match in bounded memory. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
  readonly reason: 'syntax' | 'size';

  constructor(reason: 'syntax' | 'size', message: string) {
    super(message);
    this.reason = reason;
  }
}
