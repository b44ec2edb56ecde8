import { ESC } from '../shared/fixtures';

export const IDS = ['mime:act4', 'mime:adm3a', 'mime:vt52', 'mime:h1500'];

/** Sections 5.1 to 5.4: each function's code in each of `IDS`. A `*` means Enhanced Mode only. */
// prettier-ignore
const SUMMARIES = {
  background:        ['*\x19',    '*\x19', '*\x19',    '~\x19'],
  foreground:        ['*\x13',    '*\x13', '*\x13',    '~\x1f'],
  clearForeground:   ['*\x06',    '*\x06', '*\x06',    '~\x1d'],
  clearToBackground: ['*\x03',    '*\x03', '*\x03',    '~\x17'],
  up:                ['\x1a',     '\x0b',  `${ESC}A`,  '~\x0c'],
  down:              ['\x0b',     '*\x14', `${ESC}B`,  '~\x0b'],
  right:             ['\x18',     '\x0c',  `${ESC}C`,  '\x10'],
  home:              ['\x1d',     '\x1e',  `${ESC}H`,  '~\x12'],
  clear:             ['\x0c',     '\x1a',  '*\x0c',    '~\x1c'],
  eraseLine:         ['\x1e',     '*\x18', `${ESC}K`,  '~\x0f'],
  eraseScreen:       ['\x1f',     '*\x1f', `${ESC}J`,  '~\x18'],
  insertLine:        ['\x01',     '*\x01', '*\x01',    '~\x1a'],
  deleteLine:        ['\x17',     '*\x17', '*\x17',    '~\x13'],
  enterGraphics:     ['*\x0f',    '*\x15', `${ESC}F`,  '*\x0b'],
  exitGraphics:      [`*${ESC}`,  '*\x1d', `${ESC}G`,  '*\x0c'],
  enterHold:         ['',         '',      `${ESC}[`,  '*\x0f'],
  exitHold:          ['',         '',      `${ESC}\\`, `*${ESC}`],
  enterFormat:       ['',         '',      '*\x18',    '*\x18'],
  exitFormat:        ['',         '',      '*\x14',    '*\x14'],
  lock:              ['',         '*\x0f', '',         '~\x15'],
  unlock:            ['',         '*\x0e', '',         '~\x06'],
  printLine:         ['*\x16',    '*\x16', '*\x16',    '*\x16'],
  printScreen:       ['\x10',     '*\x10', '*\x10',    '*\x01'],
  sendLine:          ['*\x1c',    '*\x1c', '*\x1c',    '*\x1c'],
  sendScreen:        ['\x02',     '*\x02', '*\x02',    '*\x02'],
  reportCursor:      ['\x05',     '*\x05', '*\x05',    '~\x05'],
  reverseLineFeed:   ['*\x12',    '*\x12', `${ESC}I`,  '*\x12'],
  tab:               ['\x09',     '*\x09', '\x09',     '*\x03'],
  nextField:         ['*\x04',    '*\x04', '*\x04',    '\x09'],
  underline:         ['*\x15',    '',      '*\x15',    '*\x15'],
};

const column = (id) => Object.entries(SUMMARIES).map(([name, codes]) => [name, codes[IDS.indexOf(id)]]);

/** The codes that an imitation has, by function. */
export const codesOf = (id) =>
  Object.fromEntries(column(id).flatMap(([name, code]) => (code ? [[name, code.replace('*', '')]] : [])));

export const enhancedOnly = (id) =>
  column(id).flatMap(([name, code]) => (code.startsWith('*') ? [name] : []));
