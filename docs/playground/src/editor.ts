import { byId, element } from './dom.js';
import type { Pane, Span } from './messages.js';

/** A plain text area, with marks drawn behind its text. */
export class Editor {
  readonly #area: HTMLTextAreaElement;
  readonly #backdrop: HTMLElement;

  constructor(pane: Pane) {
    this.#area = byId(pane, HTMLTextAreaElement);
    this.#backdrop = byId(`${pane}-marks`, HTMLElement);
    // The old marks no longer fit, and the backdrop must grow with the text at once.
    this.#area.addEventListener('input', () => this.#draw([]));
  }

  get text(): string {
    return this.#area.value;
  }

  set text(text: string) {
    this.#area.value = text;
    this.#draw([]);
    this.#backdrop.parentElement?.scrollTo(0, 0);
  }

  mark(spans: readonly Span[]): void {
    this.#draw(spans);
    this.#area.ariaInvalid = String(spans.length > 0);
  }

  select({ start, end }: Span): void {
    this.#area.setSelectionRange(start, end);
    this.#area.focus({ preventScroll: true });

    // A text area cannot tell where its selection is drawn, but its copy can.
    const shown = [...this.#backdrop.childNodes];
    this.#draw([{ start, end }]);
    this.#backdrop.firstElementChild?.scrollIntoView({ block: 'nearest' });
    this.#backdrop.replaceChildren(...shown);
  }

  #draw(spans: readonly Span[]): void {
    const { text } = this;
    const pieces: (Node | string)[] = [];
    let drawn = 0;
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
      if (end <= drawn) continue;
      pieces.push(text.slice(drawn, start), element('mark', text.slice(Math.max(start, drawn), end)));
      drawn = end;
    }
    // Without the line feed, an empty last line would have no height.
    this.#backdrop.replaceChildren(...pieces, `${text.slice(drawn)}\n`);
  }
}
