import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

export interface Bundle {
  /** Minified and gzipped. */
  readonly bytes: number;
  readonly code: string;
  /** The paths of the modules that were loaded. */
  readonly inputs: readonly string[];
}

/** Bundles one export for browsers. The published sizes and the package check's ceilings both come from here. */
export async function measureBundle(name: string, entry: string, resolveDir: string): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    metafile: true,
    // This repository's `paths` would lead to the source, and not to what users get.
    tsconfigRaw: {},
    write: false,
  });
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    code: outputFiles[0].text,
    inputs: Object.keys(metafile.inputs),
  };
}
