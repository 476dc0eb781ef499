import { byId, element } from './dom.js';
import type { Editor } from './editor.js';
import type { Pane, Place, Problem, Report } from './messages.js';

type Editors = Readonly<Record<Pane, Editor>>;

export function showBusy(): void {
  byId('result', HTMLElement).ariaBusy = 'true';
}

export function showReport(
  { verdict, summary, details = '', problems, json }: Report,
  editors: Editors,
): void {
  const status = byId('verdict', HTMLElement);
  status.dataset.verdict = verdict;
  // A screen reader would announce the same words again.
  if (status.textContent !== summary) status.textContent = summary;
  byId('details', HTMLElement).textContent = details;
  byId('problems', HTMLElement).replaceChildren(...problems.map((problem) => row(problem, editors)));
  byId('json', HTMLElement).textContent = json ?? '';
  byId('result', HTMLElement).ariaBusy = 'false';

  for (const [pane, editor] of Object.entries(editors))
    editor.mark(problems.flatMap(({ place }) => (place?.pane === pane && place.span) || []));
}

function row({ message, place, keyword }: Problem, editors: Editors): HTMLElement {
  const item = element('li', element('p', message));
  if (place) item.prepend(link(place, editors));
  if (keyword) item.append(link(keyword, editors));
  return item;
}

function link({ pane, label, span }: Place, editors: Editors): HTMLElement {
  if (span === undefined) return element('code', label);
  const button = element('button', label);
  button.title = `Show in the ${pane}`;
  button.addEventListener('click', () => editors[pane].select(span));
  return button;
}
