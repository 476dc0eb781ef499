import type { Plugin } from 'rolldown';
import { type MinifyOptions, minifySync } from 'rolldown/utils';

const HOLD = '__hold';

const OPTIONS: MinifyOptions = {
  compress: {
    target: 'es2023',
    keepNames: { class: true, function: true },
    joinVars: false,
    sequences: false,
  },
  mangle: false,
  codegen: { removeWhitespace: false, legalComments: 'inline' },
  sourcemap: true,
};

/**
 * Folds constants and simplifies expressions, further than esbuild does. Variables keep their names. Rolldown's
 * own `minify` would run last, and undo the marks of `pureVariables`.
 */
export function compress(): Plugin {
  return {
    name: 'compress',
    renderChunk(source, { fileName }, { format }) {
      if (fileName.startsWith('bin/')) return undefined;
      // A function with one use would move there, and cost a closure at each call. A last line uses each again.
      const functions = source.match(/(?<=^function )[\w$]+/gm) ?? [];
      const held = `${source}\n${HOLD}(${functions.join()});`;
      const { code, map, errors } = minifySync(fileName, held, { ...OPTIONS, module: format === 'es' });
      if (errors.length > 0) this.error(errors[0].message);
      return { code: code.slice(0, code.lastIndexOf(`${HOLD}(`)), map };
    },
  };
}
