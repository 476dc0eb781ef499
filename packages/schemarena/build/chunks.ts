import type { ChunkingContext, CodeSplittingGroup } from 'rolldown';
import { compiled } from './compiled.js';
import { ENTRIES } from './entries.js';

/**
 * One chunk for all that `schemarena` imports, since each file costs a new process time. The entry point's own
 * module stays out: it names every dialect, and a user's bundler must be able to pass over it.
 */
export function libraryChunk(): CodeSplittingGroup {
  let members: ReadonlySet<string> | undefined;
  return {
    debugName: 'library',
    name(module, context) {
      members ??= importedBy(compiled(ENTRIES.index), context);
      // What only passes on exports would be left as an empty chunk.
      return members.has(module) || module === compiled(ENTRIES.helpers) ? 'library' : undefined;
    },
  };
}

function importedBy(entry: string, context: ChunkingContext): Set<string> {
  const importsOf = (module: string): string[] => context.getModuleInfo(module)?.importedIds ?? [];
  const reached = new Set(importsOf(entry));
  for (const module of reached) for (const imported of importsOf(module)) reached.add(imported);
  return reached;
}
