import { show } from 'schemarena/helpers';
import { DIALECTS } from '../dialects.js';
import { aCommand, type Command } from './commands.js';
import { describeImplementation } from './implementation.js';
import { errored, runCase } from './run-case.js';

const PROTOCOL_VERSION = 1;

/** The reply to each command, until `stop`. Throws at a line for which the protocol has no reply. */
export async function* replies(lines: AsyncIterable<string>): AsyncIterable<string> {
  let started = false;
  let dialect: string | undefined;

  for await (const line of lines) {
    if (line.trim() === '') continue;
    const command = parse(line);
    if (command.cmd === 'stop') return;

    if (command.cmd === 'start') {
      if (command.version !== PROTOCOL_VERSION)
        throw new Error(`the protocol's version must be ${PROTOCOL_VERSION}, not ${show(command.version)}`);
      started = true;
      yield JSON.stringify({ version: PROTOCOL_VERSION, implementation: describeImplementation() });
    } else if (!started) {
      throw new Error(`"start" must come before "${command.cmd}"`);
    } else if (command.cmd === 'dialect') {
      // An unknown dialect is kept too, so that its cases fail by name and are not judged as another's.
      dialect = command.dialect;
      yield JSON.stringify({ ok: isKnown(dialect) });
    } else {
      yield serialise(command.seq, runCase(command.case, command.output ?? 'flag', dialect));
    }
  }
}

function parse(line: string): Command {
  try {
    return aCommand.assert(JSON.parse(line), { maxErrors: 1 });
  } catch (error) {
    throw new Error(`${show(line)} is not a command: ${(error as Error).message}`);
  }
}

function isKnown(dialect: string): boolean {
  return DIALECTS.some(({ uri }) => uri === dialect || uri === `${dialect}#`);
}

function serialise(seq: unknown, outcome: object): string {
  try {
    return JSON.stringify({ seq, ...outcome });
  } catch (error) {
    // JSON can be parsed to a greater depth than it can be written, and an annotation repeats the schema's.
    return JSON.stringify({ seq, ...errored(error) });
  }
}
