import type { OutputFormat, Validator } from 'schemarena';
import type { Document } from '../input/document.js';
import { Problem } from '../problem.js';
import { type Diagnostic, render } from './diagnostic.js';
import { escapeUnsafe } from './escape.js';
import { findingsIn } from './findings.js';
import { type Palette, paletteFor } from './palette.js';
import type { Terminal } from './terminal.js';

/** The form of standard output. */
export type Output = 'text' | 'json' | 'none' | OutputFormat;

export enum ExitCode {
  Valid = 0,
  Invalid = 1,
  NoVerdict = 2,
}

const COLUMNS_WITHOUT_TERMINAL = 120;
const grouped = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ',');

/** Tells people or programs the results of a run, and keeps their tally. */
export class Report {
  readonly #output: Output;
  readonly #outColours: Palette;
  readonly #errColours: Palette;
  #valid = 0;
  #invalid = 0;
  #problems = 0;

  constructor(
    readonly terminal: Terminal,
    { output, colour }: { output: Output; colour?: boolean },
  ) {
    this.#output = output;
    this.#outColours = paletteFor(terminal.out, colour);
    this.#errColours = paletteFor(terminal.err, colour);
  }

  get exitCode(): ExitCode {
    if (this.#problems > 0) return ExitCode.NoVerdict;
    return this.#invalid > 0 ? ExitCode.Invalid : ExitCode.Valid;
  }

  /** Validates a document as far as the output needs. */
  instance(document: Document, validator: Validator): void {
    const output = this.#output;
    if (output === 'none') this.#count(validator.isValid(document.value));
    else if (output === 'text') this.#count(this.#instanceAsText(document, validator));
    else {
      const result =
        output === 'json' ? locatedResult(document, validator) : validator.output(document.value, output);
      this.#record({ file: document.source.file, line: document.line, ...result });
      this.#count(result.valid);
    }
  }

  /** The verdict on a schema. Its fault may be in another file, which it refers to. */
  schema(file: string, fault?: Problem): void {
    this.#count(fault === undefined);
    if (this.#output === 'text') {
      const { bold, green, red } = this.#outColours;
      const verdict = (text: string): void => this.#print(`${bold(escapeUnsafe(file))}: ${text}\n`);
      if (fault === undefined) verdict(green('valid'));
      else {
        if (fault.where?.file !== file) verdict(`${red('invalid')}, for a fault in a file that it refers to`);
        this.#show(fault);
      }
    } else
      this.#record({ file, valid: fault === undefined, errors: fault === undefined ? [] : [asData(fault)] });
  }

  /** Something could not be judged. The `file` is the one that was being judged, if the problem is in another. */
  problem(problem: Problem, file = problem.where?.file): void {
    this.#problems++;
    if (file !== problem.where?.file && file !== undefined)
      this.#complain(
        { message: 'cannot be judged, for a problem in a file that it refers to', where: { file } },
        'error',
      );
    this.#complain(problem, 'error');
    this.#record({ file, problem: asData(problem) });
  }

  readonly warn = (problem: Problem): void => this.#complain(problem, 'warning');

  /** Writes what is waiting, and on a long run shows how far it is. */
  async progress(file: string, bytesRead = 0, size?: number): Promise<void> {
    if (this.#output !== 'none' && this.terminal.wantsStatus) {
      const share = size
        ? ` of ${megabytes(size)} MB (${Math.min(Math.floor((100 * bytesRead) / size), 100)}%)`
        : ' MB';
      const amount = bytesRead >= 1e6 ? `${megabytes(bytesRead)}${share}, ` : '';
      this.terminal.showStatus(`${file}: ${amount}${this.#tally()}`);
    }
    await this.terminal.flush();
  }

  summarise(): void {
    const { green, red } = this.#outColours;
    if (this.#output === 'text')
      this.#print(`${(this.exitCode === ExitCode.Valid ? green : red)(this.#tally())}\n`);
  }

  #tally(): string {
    const problems = this.#problems > 0 ? `, ${grouped(this.#problems)} not judged` : '';
    return `${grouped(this.#valid)} valid, ${grouped(this.#invalid)} invalid${problems}`;
  }

  #count(isValid: boolean): void {
    if (isValid) this.#valid++;
    else this.#invalid++;
  }

  #instanceAsText(document: Document, validator: Validator): boolean {
    const { valid, errors, truncated } = validator.validate(document.value);
    for (const { error, place } of findingsIn(document, errors))
      this.#show({ message: error.message, where: place, pointer: error.instanceLocation });
    if (truncated || (!valid && errors.length === 0)) {
      const message =
        errors.length === 0 ? 'is invalid' : 'may have more errors; raise --max-errors to see them';
      this.#show({
        message,
        where: { ...document.source.placeOf(document.locate([''])[0].value), lineText: '' },
      });
    }
    return valid;
  }

  #show(diagnostic: Diagnostic): void {
    this.#print(
      render(diagnostic, undefined, this.#outColours, this.terminal.out.columns || COLUMNS_WITHOUT_TERMINAL),
    );
  }

  #complain(diagnostic: Diagnostic, label: 'error' | 'warning'): void {
    const { err } = this.terminal;
    this.terminal.write(
      err,
      render(diagnostic, label, this.#errColours, err.columns || COLUMNS_WITHOUT_TERMINAL),
    );
  }

  #record(record: { readonly file: string | undefined; readonly [name: string]: unknown }): void {
    if (this.#output === 'text' || this.#output === 'none') return;
    try {
      this.#print(`${escapeUnsafe(JSON.stringify(record))}\n`);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const message = 'its result is too deep or too long to write; choose a shorter --output';
      throw new Problem('limit', message, { file: record.file as string });
    }
  }

  #print(text: string): void {
    this.terminal.write(this.terminal.out, text);
  }
}

function locatedResult(document: Document, validator: Validator) {
  const { valid, errors, truncated } = validator.validate(document.value);
  const located = findingsIn(document, errors).map(({ error, place: { line, column } }) => ({
    line,
    column,
    ...error,
  }));
  return { valid, errors: located, truncated };
}

function asData({ code, message, where, pointer }: Problem): object {
  const { line, column } =
    where !== undefined && 'line' in where ? where : { line: undefined, column: undefined };
  return { code, file: where?.file, line, column, pointer, message };
}

function megabytes(bytes: number): string {
  return grouped(Math.round(bytes / 1e6));
}
