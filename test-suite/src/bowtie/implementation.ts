import { readFileSync } from 'node:fs';
import { release, type } from 'node:os';
import { DIALECTS } from '../dialects.js';

const ROOT = new URL('../../../', import.meta.url);

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly homepage?: string;
  readonly bugs?: { readonly url?: string };
  readonly repository?: { readonly url?: string };
}

/** What Bowtie's reports say about this implementation. */
export function describeImplementation(): object {
  const { name, version, homepage, bugs, repository }: Manifest = JSON.parse(
    readFileSync(new URL('package.json', ROOT), 'utf8'),
  );
  // The protocol demands three addresses. Where the manifest has none, the package's folder stands in.
  const source = repository?.url?.replace(/^git\+/, '') ?? ROOT.href;
  return {
    name,
    version,
    language: 'typescript',
    // Bowtie fails to start a harness that lists a dialect unknown to it, as v1 is.
    dialects: DIALECTS.filter((dialect) => dialect.name !== 'v1').map(({ uri }) => uri),
    source,
    homepage: homepage ?? source,
    issues: bugs?.url ?? source,
    os: type(),
    os_version: release(),
    language_version: `Node.js ${process.versions.node}`,
  };
}
