import type { Frame } from '../../emulator';
import { blinking, CELL, FONT, MARGIN, pictureOf, type PictureRow, type Span } from './picture';
import { plotAsSvg } from './plot-svg';

const BASELINE = 13;

/** A screen as an SVG that needs no other file. */
export function screenAsSvg(frame: Frame): string {
  if (frame.plot) return plotAsSvg(frame, frame.plot);
  const { rows, ink, paper } = pictureOf(frame);
  const rowWidth = frame.columns * CELL.width;
  const width = rowWidth + 2 * MARGIN;
  const height = rows.length * CELL.height + 2 * MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">`,
    `<style>text{font:${FONT};white-space:pre;font-variant-ligatures:none}rect{shape-rendering:crispEdges}${blinking(frame, 'opacity:0')}</style>`,
    `<rect width="${width}" height="${height}" fill="${paper}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" fill="${ink}">`,
    ...rows.map((row, index) => drawRow(row, index * CELL.height, rowWidth)).filter(Boolean),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

function drawRow({ size, spans }: PictureRow, y: number, width: number): string {
  const content = [...spans.map(drawPaper), ...spans.map(drawText)].join('');
  if (content === '') return '';
  if (size === 'single') return `<g transform="translate(0 ${y})">${content}</g>`;
  // An inner SVG stretches its view box to its size, and cuts off the rest.
  const half = CELL.height / 2;
  const view = `0 ${size === 'bottom' ? half : 0} ${width / 2} ${size === 'wide' ? CELL.height : half}`;
  return `<svg y="${y}" width="${width}" height="${CELL.height}" viewBox="${view}" preserveAspectRatio="none">${content}</svg>`;
}

function drawPaper({ column, width, paper }: Span): string {
  if (!paper) return '';
  return `<rect x="${column * CELL.width}" width="${width * CELL.width}" height="${CELL.height}" fill="${paper}"/>`;
}

function drawText({ column, width, markup, isRegular, ink, style, blinks }: Span): string {
  const isLined = style.some((declaration) => declaration.startsWith('text-decoration'));
  const shown = isLined ? markup : markup.replace(/ +$/, '');
  if (shown === '') return '';
  const length = (width - (markup.length - shown.length)) * CELL.width;
  const x = column * CELL.width;
  const attributes = [
    isRegular ? `x="${x}" textLength="${length}"` : `x="${x + length / 2}" text-anchor="middle"`,
    `y="${BASELINE}"`,
    ink && `fill="${ink}"`,
    style.length > 0 && `style="${style.join(';')}"`,
    blinks && 'class="blink"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${shown}</text>`;
}
