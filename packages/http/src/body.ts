import { printable } from 'schemarena/helpers';
import { MessageError } from './message-error.js';

/** Parses a copy of the body, so that the message can still be read or passed on. */
export async function readJson(message: Request | Response, maxBytes: number): Promise<unknown> {
  const bytes = await readBytes(message, maxBytes);
  if (bytes.byteLength === 0) throw new MessageError('invalid-json', 'The body is not JSON: it is empty');
  try {
    // JSON is UTF-8 whatever `charset` says, and replacing a bad byte would change the data unseen.
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new MessageError('invalid-json', `The body is not JSON: ${reasonOf(cause)}`, { cause });
  }
}

async function readBytes(message: Request | Response, maxBytes: number): Promise<ArrayBuffer> {
  if (message.bodyUsed) throw new MessageError('unreadable-body', 'The body has been read already');
  let bytes: ArrayBuffer | undefined;
  try {
    const copy = message.clone();
    // Some browsers give a request no stream.
    bytes = await (copy.body ? readUpTo(copy.body, maxBytes) : copy.arrayBuffer());
  } catch (cause) {
    throw new MessageError('unreadable-body', `The body cannot be read: ${reasonOf(cause)}`, { cause });
  }
  if (bytes !== undefined && bytes.byteLength <= maxBytes) return bytes;
  throw new MessageError(
    'body-too-large',
    `The body is too large; raise maxBodyBytes (now ${maxBytes}) if you trust the sender`,
  );
}

async function readUpTo(
  body: ReadableStream<Uint8Array<ArrayBuffer>>,
  maxBytes: number,
): Promise<ArrayBuffer | undefined> {
  const reader = body.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let size = 0; size <= maxBytes; ) {
    const { done, value } = await reader.read();
    if (done) return new Blob(chunks).arrayBuffer();
    chunks.push(value);
    size += value.byteLength;
  }
  // Not awaited: it settles only when the original is cancelled too.
  reader.cancel().catch(() => {});
  return undefined;
}

function reasonOf(cause: unknown): string {
  return printable(cause instanceof Error ? cause.message : String(cause));
}
