import { WriteStream } from 'node:tty';

export type Paint = (text: string) => string;
export type Palette = Readonly<Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan', Paint>>;

/** The colours for a stream. Unless `wanted` says, a terminal has them, and `NO_COLOR` and `FORCE_COLOR` count. */
export function paletteFor(stream: NodeJS.WriteStream, wanted: boolean | undefined): Palette {
  const mayHave = stream.isTTY === true || process.env.FORCE_COLOR !== undefined;
  const isOn = wanted ?? (mayHave && WriteStream.prototype.hasColors.call(stream, 16));
  const paint =
    (code: number): Paint =>
    (text) =>
      isOn ? `\x1b[${code}m${text}\x1b[0m` : text;
  return {
    bold: paint(1),
    dim: paint(2),
    red: paint(31),
    green: paint(32),
    yellow: paint(33),
    cyan: paint(36),
  };
}
