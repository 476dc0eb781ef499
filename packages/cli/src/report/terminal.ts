import { systemReason } from '../problem.js';
import { fit } from './cells.js';

const BUFFER_SIZE = 64 * 1024;
const STATUS_DELAY = 500;
const STATUS_INTERVAL = 100;
const ERASE_LINE = '\r\x1b[K';

/** The output cannot be written, so there is no point in going on. */
export class OutputFailure extends Error {
  /** Whether the reader has merely seen enough, as `head` does. */
  readonly isClosedPipe: boolean;

  constructor(cause: NodeJS.ErrnoException) {
    super(`cannot write the output: ${systemReason(cause) ?? cause.message}`);
    this.isClosedPipe = cause.code === 'EPIPE' || cause.code === 'ECONNRESET';
  }
}

/** Writes to standard output and standard error in order, and no faster than they are read. */
export class Terminal {
  #queue: { stream: NodeJS.WriteStream; text: string }[] = [];
  #queued = 0;
  #showsStatus = false;
  #nextStatus = performance.now() + STATUS_DELAY;

  constructor(
    readonly out: NodeJS.WriteStream,
    readonly err: NodeJS.WriteStream,
  ) {
    // The callbacks in `flush` get the same errors. Without a listener, Node would throw them too.
    for (const stream of [out, err]) stream.on('error', () => {});
  }

  /** Whether it is time to `flush`. */
  get isFull(): boolean {
    return this.#queued >= BUFFER_SIZE;
  }

  /** Whether the run has been long enough for a status line, and the last one is stale. */
  get wantsStatus(): boolean {
    return this.err.isTTY === true && process.env.TERM !== 'dumb' && performance.now() >= this.#nextStatus;
  }

  write(stream: NodeJS.WriteStream, text: string): void {
    if (stream.isTTY) this.clearStatus();
    this.#enqueue(stream, text);
  }

  /** Shows a line that the next status or output replaces. */
  showStatus(text: string): void {
    this.#enqueue(this.err, ERASE_LINE + fit(text, (this.err.columns || 80) - 1, 'end').text);
    this.#showsStatus = true;
    this.#nextStatus = performance.now() + STATUS_INTERVAL;
  }

  clearStatus(): void {
    if (this.#showsStatus) this.#enqueue(this.err, ERASE_LINE);
    this.#showsStatus = false;
  }

  /** Waits until the system has taken all that was written. Throws an `OutputFailure`. */
  async flush(): Promise<void> {
    const queue = this.#queue;
    this.#queue = [];
    this.#queued = 0;
    for (const { stream, text } of queue) {
      await new Promise<void>((resolve, reject) => {
        stream.write(text, (error) => (error ? reject(new OutputFailure(error)) : resolve()));
      });
    }
  }

  #enqueue(stream: NodeJS.WriteStream, text: string): void {
    const last = this.#queue.at(-1);
    if (last?.stream === stream) last.text += text;
    else this.#queue.push({ stream, text });
    this.#queued += text.length;
  }
}
