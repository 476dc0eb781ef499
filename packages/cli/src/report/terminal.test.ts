import { afterEach, expect, it, vi } from 'vitest';
import { Report } from './report.js';
import { Terminal } from './terminal.js';

afterEach(() => vi.restoreAllMocks());

/** What a run shows if it reports progress at once and after ten seconds. */
async function screenOfLongRun(isTTY) {
  const now = vi.spyOn(performance, 'now').mockReturnValue(0);
  vi.stubEnv('TERM', 'xterm');
  let screen = '';
  const write = (text, done) => {
    screen += text;
    done();
  };
  const stream = { isTTY, columns: 80, write, on() {} };
  const terminal = new Terminal(stream, stream);
  const report = new Report(terminal, { output: 'text', colour: false });
  await report.progress('a.jsonl', 1e6, 2e9);
  now.mockReturnValue(10_000);
  await report.progress('a.jsonl', 5e8, 2e9);
  report.summarise();
  await terminal.flush();
  return screen;
}

it('shows progress on a terminal after a while, and erases it before other output', async () => {
  expect((await screenOfLongRun(true)).split('\r\x1b[K')).toEqual([
    '',
    'a.jsonl: 500 of 2,000 MB (25%), 0 valid, 0 invalid',
    '0 valid, 0 invalid\n',
  ]);
});

it('shows no progress elsewhere', async () => {
  expect(await screenOfLongRun(false)).toBe('0 valid, 0 invalid\n');
});
