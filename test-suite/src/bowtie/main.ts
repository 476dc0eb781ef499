// A harness for Bowtie: commands arrive on standard input and replies leave on standard output, one JSON text a line.

import { printable } from 'schemarena/helpers';
import { replies } from './harness.js';

/** Only a line feed ends a line. Newer versions of `readline` also break at U+2028, which a JSON string may hold. */
async function* linesOf(chunks: AsyncIterable<string>): AsyncIterable<string> {
  let unfinished = '';
  for await (const chunk of chunks) {
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    yield* lines;
  }
  yield unfinished;
}

try {
  for await (const reply of replies(linesOf(process.stdin.setEncoding('utf8')))) console.log(reply);
} catch (error) {
  console.error(`bowtie harness: ${printable((error as Error).message, 1000)}`);
  process.exitCode = 1;
}
