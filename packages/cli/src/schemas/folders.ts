import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';

/** The folders that references may load from. */
export class Folders {
  readonly #named: string[];
  readonly #real: string[];

  constructor(folders: readonly string[]) {
    this.#named = folders.map((folder) => resolve(folder));
    this.#real = folders.map((folder) => realpathSync.native(folder));
  }

  /** Why a file may not be loaded, if it may not. Throws if the file cannot be examined. */
  objectionTo(path: string): 'outside' | 'linked-outside' | 'not-a-file' | undefined {
    // The name is judged first, so that a schema can neither learn what exists elsewhere nor wake a network share.
    if (![...this.#named, ...this.#real].some((folder) => contains(folder, path))) return 'outside';
    const real = realpathSync.native(path);
    if (!this.#real.some((folder) => contains(folder, real))) return 'linked-outside';
    return statSync(real).isFile() ? undefined : 'not-a-file';
  }
}

function contains(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
