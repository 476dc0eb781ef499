import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Document, Reading } from '../input/document.js';
import { chunksOfFile, nameOf, STDIN, sizeOf } from '../input/files.js';
import { Reader } from '../input/reader.js';
import { Problem, toProblem } from '../problem.js';

/** A schema as it was read. */
export interface SchemaFile {
  readonly document: Document;
  /** Absolute, with its links unresolved. */
  readonly path: string;
  /** The `file:` URI of `path`. */
  readonly uri: string;
  /** Whether it lies in a folder, unlike what comes from a pipe. */
  readonly isRegular: boolean;
}

export function readSchemaFile(
  path: string,
  reading: Reading,
  chunks: Iterable<Buffer> = chunksOfFile(path),
): SchemaFile {
  const file = nameOf(path);
  try {
    const isRegular = sizeOf(path) !== undefined;
    const [document, second] = documentsIn(chunks, new Reader(file, reading));
    if (second !== undefined) {
      const place = second.source.placeOf(second.locate([''])[0].value);
      throw new Problem('syntax', 'a schema file holds one document, and this is a second', place);
    }
    return { document, path: resolve(path), uri: pathToFileURL(path).href, isRegular };
  } catch (error) {
    throw toProblem(error, { file });
  }
}

/** As `readSchemaFile`, for a path that may stand for standard input. */
export async function readSchemaArgument(path: string, reading: Reading): Promise<SchemaFile> {
  return readSchemaFile(path, reading, path === STDIN ? await process.stdin.toArray() : undefined);
}

function* documentsIn(chunks: Iterable<Buffer>, reader: Reader): Generator<Document> {
  for (const chunk of chunks) yield* orThrow(reader.write(chunk));
  yield* orThrow(reader.end());
}

function* orThrow(results: Iterable<Document | Problem>): Generator<Document> {
  for (const result of results) {
    if (result instanceof Problem) throw result;
    yield result;
  }
}
