import type { Frame } from '../../emulator';
import { blinking, CELL, FONT, MARGIN, pictureOf, type PictureRow, type Span } from './picture';
import { plotAsSvg } from './plot-svg';

const STYLES = [
  '.w1,.w2,.wide,.top,.bottom{display:inline-block;vertical-align:top}',
  '.w1,.w2{text-align:center}.w1{width:1ch}.w2{width:2ch}',
  '.wide{transform:scaleX(2);transform-origin:0 0}',
  '.top{transform:scale(2);transform-origin:0 0;clip-path:inset(0 0 50%)}',
  '.bottom{transform:scale(2);transform-origin:0 100%;clip-path:inset(50% 0 0)}',
];

/** A screen as a page that needs no other file, and runs no script. */
export function screenAsHtml(frame: Frame): string {
  return [
    '<!doctype html>',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<title>Terminal screen</title>',
    frame.plot ? plotAsSvg(frame, frame.plot) : drawRows(frame),
  ].join('\n');
}

function drawRows(frame: Frame): string {
  const { rows, ink, paper } = pictureOf(frame);
  return [
    '<style>',
    `pre{width:${frame.columns}ch;padding:${MARGIN}px;overflow:hidden;color:${ink};background:${paper};font:${FONT};line-height:${CELL.height}px;font-variant-ligatures:none}`,
    ...STYLES,
    blinking(frame, 'color:transparent'),
    '</style>',
    '<pre>',
    ...rows.map(drawRow),
    '</pre>\n',
  ].join('\n');
}

function drawRow({ size, spans }: PictureRow): string {
  const content = spans.map(drawSpan).join('').replace(/ +$/, '');
  return size === 'single' ? content : `<span class="${size}">${content}</span>`;
}

function drawSpan({ width, markup, isRegular, ink, paper, style, blinks }: Span): string {
  const classes = [!isRegular && `w${width}`, blinks && 'blink'].filter(Boolean).join(' ');
  const styles = [ink && `color:${ink}`, paper && `background:${paper}`, ...style].filter(Boolean).join(';');
  const attributes = (classes && ` class="${classes}"`) + (styles && ` style="${styles}"`);
  return attributes ? `<span${attributes}>${markup}</span>` : markup;
}
