import type { Report, Request } from './messages.js';

/** Checks in a worker, so that typing never waits. Only the latest request is answered. */
export function startChecker(show: (report: Report) => void): (request: Request) => void {
  const worker = new Worker(new URL('worker.js', import.meta.url), { type: 'module' });
  let busy = false;
  let waiting: Request | undefined;
  let loadFailure: Report | undefined;

  function ask(request: Request): void {
    waiting = busy ? request : undefined;
    if (loadFailure) show(loadFailure);
    else if (!busy) worker.postMessage(request);
    busy = true;
  }

  function finish(report: Report): void {
    busy = false;
    if (waiting === undefined) show(report);
    else ask(waiting);
  }

  worker.addEventListener('message', ({ data }: MessageEvent<Report>) => finish(data));
  worker.addEventListener('error', ({ message }) => {
    // Only an error that the worker's code threw has a message.
    if (!message) loadFailure = failure('Its script did not load. Reload the page to try again.');
    finish(loadFailure ?? failure(message));
  });
  return ask;
}

function failure(message: string): Report {
  return { verdict: 'undecided', summary: 'The validator failed', problems: [{ message }] };
}
