import { startChecker } from './checker.js';
import { DIALECTS } from './dialects.js';
import { byId } from './dom.js';
import { Editor } from './editor.js';
import { EXAMPLES } from './examples.js';
import type { Output } from './messages.js';
import { showBusy, showReport } from './result.js';

const OUTPUTS: readonly Output[] = [
  'errors',
  'annotations',
  'flag',
  'basic',
  'detailed',
  'verbose',
  'list',
  'hierarchical',
];

const editors = { schema: new Editor('schema'), document: new Editor('document') };
const example = byId('example', HTMLSelectElement);
const dialect = byId('dialect', HTMLSelectElement);
const output = byId('output', HTMLSelectElement);
const ask = startChecker((report) => showReport(report, editors));

/** The examples as the user has edited them, so that looking at another loses nothing. */
const drafts = [...EXAMPLES];

function openExample(): void {
  const draft = drafts[example.selectedIndex];
  editors.schema.text = draft.schema;
  editors.document.text = draft.document;
  dialect.value = draft.dialect;
  byId('note', HTMLElement).textContent = draft.note;
}

function update(): void {
  const input = { schema: editors.schema.text, document: editors.document.text, dialect: dialect.value };
  drafts[example.selectedIndex] = { ...drafts[example.selectedIndex], ...input };
  showBusy();
  ask({
    ...input,
    output: OUTPUTS[output.selectedIndex],
    formats: byId('formats', HTMLInputElement).checked,
    strict: byId('strict', HTMLInputElement).checked,
  });
}

example.append(...EXAMPLES.map(({ name }) => new Option(name)));
dialect.append(...Object.entries(DIALECTS).map(([name, uri]) => new Option(name, uri)));
output.append(...OUTPUTS.map((name) => new Option(name)));

example.addEventListener('input', openExample);
// Every control's input bubbles up to here, after its own listeners.
document.addEventListener('input', update);
openExample();
update();
