export interface Panel {
  readonly title: string;
  readonly bars: readonly { readonly label: string; readonly ratio: number; readonly isOurs: boolean }[];
}

const LABEL_WIDTH = 220;
const PIXELS_PER_DOUBLING = 44;
const ROW = 20;
const WIDTH = 800;
const BASELINE = LABEL_WIDTH + 280;

/** Time relative to Ajv as bars on a logarithmic scale: to the left is faster, to the right slower. */
export function drawChart(panels: readonly Panel[]): string {
  const shapes: string[] = [];
  let y = 0;
  for (const { title, bars } of panels) {
    y += 1.6 * ROW;
    shapes.push(`<text x="12" y="${y}" font-weight="600">${title}</text>`);
    shapes.push(`<path d="M${BASELINE} ${y + 6}v${bars.length * ROW}" stroke="#57606a"/>`);
    for (const { label, ratio, isOurs } of bars) {
      y += ROW;
      const length = Math.round(Math.min(Math.abs(Math.log2(ratio)) * PIXELS_PER_DOUBLING, 240));
      const [left, figureAt, anchor] =
        ratio < 1
          ? [BASELINE - length, BASELINE - length - 6, 'end']
          : [BASELINE, BASELINE + length + 6, 'start'];
      const colour = !isOurs ? '#8c959f' : ratio < 1 ? '#0969da' : '#cf222e';
      shapes.push(
        `<text x="24" y="${y}">${label}</text>`,
        `<rect x="${left}" y="${y - 11}" width="${length}" height="14" fill="${colour}"/>`,
        `<text x="${figureAt}" y="${y}" text-anchor="${anchor}">${ratio.toFixed(2)}</text>`,
      );
    }
  }
  const height = y + 2.4 * ROW;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>Time relative to Ajv</title>
<rect width="${WIDTH}" height="${height}" fill="#fff"/>
${shapes.join('\n')}
<text x="${BASELINE}" y="${height - 16}" text-anchor="middle" fill="#57606a">← faster · time relative to Ajv, logarithmic · slower →</text>
</svg>
`;
}
