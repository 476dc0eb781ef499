import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';

const NOTICES = 'THIRD-PARTY-LICENSES.txt';

interface Inlined {
  /** Its name, version and licence. */
  readonly title: string;
  readonly folder: string;
}

/** Writes the licences of the inlined packages to one file, and names them in each chunk that holds any. */
export function licences(): Plugin {
  return {
    name: 'licences',
    banner({ moduleIds }) {
      const titles = packagesOf(moduleIds).map(({ title }) => title);
      return titles.length === 0
        ? ''
        : `/*! Includes ${titles.join(', ')}. See schemarena/dist/${NOTICES} */`;
    },
    generateBundle({ format }, bundle) {
      // The ES modules hold all that the CommonJS ones do, and the commands too.
      if (format !== 'es') return;
      const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
      const source = packagesOf(modules).map(noticeOf).join('\n\n');
      this.emitFile({ type: 'asset', fileName: NOTICES, source });
    },
  };
}

function packagesOf(modules: readonly string[]): Inlined[] {
  const folders = modules.flatMap((path) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return { title: `${name} ${version} (${license})`, folder };
  });
}

function noticeOf({ title, folder }: Inlined): string {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (file === undefined) throw new Error(`${title} has no licence file, so it cannot be inlined`);
  return `${title}\n${'='.repeat(title.length)}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`;
}
