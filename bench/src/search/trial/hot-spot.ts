import { Session } from 'node:inspector/promises';

/** Runs an action under the profiler, and names the file of the library that took most of its time. */
export async function hotSpotOf(action: () => void): Promise<string | undefined> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  action();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();

  const hits = new Map<string, number>();
  const callers = new Map<number, string | undefined>();
  // Callers come first. The time of a built-in or a dependency goes to the file that called it.
  for (const { id, callFrame, hitCount = 0, children = [] } of profile.nodes) {
    const own = /\/(?:packages|vocabularies)\/(.+)\.js$/.exec(callFrame.url)?.[1].replace('/dist/', '/');
    const file = own ?? callers.get(id);
    for (const child of children) callers.set(child, file);
    if (file !== undefined) hits.set(file, (hits.get(file) ?? 0) + hitCount);
  }
  return [...hits].sort(([, a], [, b]) => b - a)[0]?.[0];
}
