// Inlined packages keep parts that a bundler cannot see to be idle. Each edit here leaves the results as they are.

import MagicString from 'magic-string';
import type { Plugin } from 'rolldown';

type Edit = readonly [from: RegExp, to: string];

const EDITS: Readonly<Record<string, readonly Edit[]>> = {
  // As an ES module it needs none of the helpers for CommonJS.
  'fast-deep-equal/index.js': [[/module\.exports =/g, 'export default']],

  // The default export holds every function.
  'punycode/punycode.es6.js': [[/'version':.*|'ucs2': \{[^}]*\},|'toUnicode': toUnicode/g, '']],

  // It spells out the whole grammar of RFC 3986, and uses the part on IP addresses. IRIs are left out, as below.
  'uri-js/dist/esnext/regexps-uri.js': [
    [/\bSCHEME\$ = .*?(?=DEC_OCTET_RELAXED\$ =)/g, ''],
    [/, \/\/RFC 6874\s+IPV6ADDRZ\$ = [\s\S]*?(?=;\s+return)/g, ''],
    [/isIRI \? "[^"]*" : /g, ''],
    [/\b(ESCAPE|OTHER_CHARS): .*|\bRESERVED\$\$ = .*?\),/g, ''],
  ],

  // The one call is `resolve(base, reference, { domainHost: true })` on ASCII text, in core/src/registry/uri.ts.
  'uri-js/dist/esnext/uri.js': [
    // The options that are not given, and what `resolve` itself passes on.
    [/options\.(iri|reference|unicodeSupport|absolutePath|tolerant)\b/g, 'undefined'],
    [/options\.domainHost|(?<=!)skipNormalization/g, 'true'],
    [/assign\(\{ scheme: 'null' \}, options\)/g, 'options'],
    // No scheme handler is loaded.
    [/SCHEMES\[.*\]/g, 'undefined'],
    // The two sets of patterns differ only beyond ASCII.
    [/import IRI_PROTOCOL .*/g, ''],
    [/(?<!import )IRI_PROTOCOL/g, 'URI_PROTOCOL'],
    // Only Internet Explorer had it otherwise.
    [/(?<=NO_MATCH_IS_UNDEFINED = )[^;]*/g, 'true'],
    // `resolve` reads neither the errors nor the kind of reference.
    [/components\.(error|reference) = .*;/g, ';'],
    [/if \(components\.scheme === undefined && [\s\S]*?(?=\/\/check for reference errors)/g, ''],
  ],
};

export function trimmedPackages(): Plugin {
  return {
    name: 'trimmed-packages',
    transform: {
      filter: { id: /node_modules/ },
      handler(code, path) {
        const file = path.replaceAll('\\', '/').replace(/.*node_modules\//, '');
        if (!Object.hasOwn(EDITS, file)) return undefined;
        const text = new MagicString(code);
        for (const [from, to] of EDITS[file]) {
          const matches = [...code.matchAll(from)];
          if (matches.length === 0) this.error(`${file} has changed: it has no ${from}`);
          for (const { index, 0: found } of matches) text.overwrite(index, index + found.length, to);
        }
        return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
      },
    },
  };
}
