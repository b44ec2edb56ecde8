import { type Character, type Frame, PAGE_IS_FULL, type Plot } from '../../emulator';
import { escaped, FONT_FAMILY, inkAndPaper } from './picture';
import {
  BEAM_WIDTH,
  DASHES,
  fontSizeOf,
  PLOT_MARGIN,
  PLOT_PICTURE,
  type Polyline,
  shapesOf,
} from './plot-picture';

/** As on a 4010. */
const UNITS_PER_PIXEL = 4;

export function plotAsSvg(frame: Frame, plot: Plot): string {
  const [ink, paper] = inkAndPaper(frame);
  const { width, height } = PLOT_PICTURE;
  const shapes = shapesOf(plot);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width / UNITS_PER_PIXEL}" height="${height / UNITS_PER_PIXEL}" viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    `<rect width="${width}" height="${height}" fill="${paper}"/>`,
    `<g transform="translate(${PLOT_MARGIN} ${PLOT_MARGIN})" fill="${ink}" font-family="${FONT_FAMILY}">`,
    `<g fill="none" stroke="${ink}" stroke-width="${BEAM_WIDTH}" stroke-linecap="round" stroke-linejoin="round">`,
    ...shapes.filter((shape) => shape.kind === 'polyline').map(drawPolyline),
    '</g>',
    ...shapes.filter((shape) => shape.kind === 'character').map(drawLabel),
    ...(plot.dropped > 0 ? [`<text font-size="${PLOT_MARGIN}">${PAGE_IS_FULL}</text>`] : []),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

function drawPolyline({ points, style }: Polyline): string {
  const dashes = style === 'solid' ? '' : ` stroke-dasharray="${DASHES[style].join(' ')}"`;
  return `<path d="M${points.map((point) => point.join(' ')).join('L')}"${dashes}/>`;
}

function drawLabel(label: Character): string {
  const { x, y, text, size } = label;
  return `<text x="${x}" y="${y}" font-size="${fontSizeOf(label)}" textLength="${text.length * size.width}">${escaped(text)}</text>`;
}
