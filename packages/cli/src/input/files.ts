import { closeSync, lstatSync, openSync, readSync, statSync } from 'node:fs';
import { isAbsolute, sep } from 'node:path';
import { Problem } from '../problem.js';
import { globPackage } from './packages.js';

/** The argument that stands for standard input. */
export const STDIN = '-';

const CHUNK_SIZE = 64 * 1024;

/** What a path is called in reports. */
export function nameOf(path: string): string {
  return path === STDIN ? '<stdin>' : path;
}

/** The paths that an argument stands for. A file whose name looks like a glob is still that file. */
export function expand(argument: string): string[] {
  const pattern = argument.replaceAll(sep, '/');
  if (argument === STDIN || exists(argument)) return [argument];
  const { globSync, isDynamicPattern } = globPackage();
  if (!isDynamicPattern(pattern)) return [argument];
  const paths = globSync(pattern, { expandDirectories: false, absolute: isAbsolute(argument) });
  if (paths.length === 0) throw new Problem('unreadable', 'no file matches this pattern', { file: argument });
  return paths.sort().map((path) => (path === STDIN ? `./${path}` : path));
}

function exists(path: string): boolean {
  try {
    return lstatSync(path) !== undefined;
  } catch {
    return false;
  }
}

/** The size in bytes of a regular file. A pipe or a device has none. */
export function sizeOf(path: string): number | undefined {
  if (path === STDIN) return undefined;
  const stats = statSync(path);
  if (stats.isDirectory()) {
    const message = `is a folder; name the files in it with a glob, as in '${path.replace(/\/*$/, '')}/**/*.json'`;
    throw new Problem('unreadable', message, { file: path });
  }
  return stats.isFile() ? stats.size : undefined;
}

export function chunksOf(path: string): Iterable<Buffer> | AsyncIterable<Buffer> {
  return path === STDIN ? process.stdin : chunksOfFile(path);
}

export function* chunksOfFile(path: string): Generator<Buffer> {
  const descriptor = openSync(path, 'r');
  try {
    for (;;) {
      const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
      const length = readSync(descriptor, chunk);
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(descriptor);
  }
}
