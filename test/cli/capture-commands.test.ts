import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { CLI, runCli } from '../support/cli';

const cwd = mkdtempSync(join(tmpdir(), 'ergoterm-cli-'));
afterAll(() => rmSync(cwd, { recursive: true }));
const HOME_TABLE = '{ "version": 1, "base": "ergo201:adm3a", "codes": { "^A": 43 } }';
mkdirSync(join(cwd, 'logs'));
writeFileSync(join(cwd, 'logs/home.ergo.json'), HOME_TABLE);
writeFileSync(join(cwd, 'logs/custom.esclog'), '%table home.ergo.json\nab<^A>c\n');
writeFileSync(join(cwd, 'typo.esclog'), 'fine\nab<ECS>\n');

const run = (command, stdin = '') => runCli(command.split(' '), { stdin, cwd });
const json = (command, stdin?) => JSON.parse(run(`${command} --json`, stdin).stdout);

describe('render', () => {
  test('gives the screen, the cursor, the attributes, the replies and the printout', () => {
    const stdin = `gone${'\r\n'.repeat(24)}\x1b[2;3Ha\x1b[4;7mbc\x1b[m\x1b[6n\x1b[5iHi\x1b[4i`;
    expect(json('render --terminal ergo301 -', stdin)).toEqual({
      rows: ['', '  abc', ...Array(22).fill('')],
      statusLine: null,
      scrollback: ['gone'],
      cursor: { row: 2, column: 6 },
      attributes: [{ row: 2, column: 4, length: 2, names: ['reverse', 'underline'] }],
      sent: Buffer.from('\x1b[2;6R').toString('hex'),
      printed: '4869',
    });
  });

  test('shows blanked text as spaces, and still lists its attribute', () => {
    const { rows, attributes } = json('render -', 'a\x1bSPsecret\x1bS@b');
    expect(rows[0]).toBe('a      b');
    expect(attributes).toEqual([{ row: 1, column: 2, length: 6, names: ['blank'] }]);
  });

  test('keeps the last 1000 lines that scrolled off', () => {
    const lines = Array.from({ length: 1100 }, (_, index) => `line ${index}`);
    expect(json('render -', lines.join('\r\n')).scrollback).toEqual(lines.slice(76, 1076));
  });

  test('keeps megabytes of printout in order', () => {
    const text = Array.from({ length: 400_000 }, (_, index) => index).join(' ');
    const { printed } = json('render --terminal ergo301 -', `\x1b[5i${text}\x1b[4i`);
    expect(Buffer.from(printed, 'hex').toString() === text).toBe(true);
  });

  test('takes switches and a table', () => {
    const long = 'x'.repeat(80) + 'y';
    expect(json('render -', long).rows[1]).toBe('y');
    expect(json('render --set wrap=off --set baud-rate=300 -', long).rows[1]).toBe('');
    expect(json('render --table logs/home.ergo.json -', 'ab\x01c').rows[0]).toBe('cb');
  });

  test("finds a log's table beside the log", () => {
    expect(json('render logs/custom.esclog').rows[0]).toBe('cb');
  });

  test('shows an empty file as an empty screen', () => {
    expect(run('render --terminal ergo301 -')).toMatchObject({
      stdout: '\n'.repeat(24),
      stderr: '',
      exitCode: 0,
    });
  });

  test('says why a file is ambiguous, and --format settles it', () => {
    const guessed = run('render -t ergo301 -', '\\e[3CHi');
    expect(guessed.stdout).toMatch(/^ {3}Hi\n/);
    expect(guessed.stderr).toMatch(/Read as string with backslash escapes, because .*--format raw/);
    const told = run('render --format raw -', '\\e[3CHi');
    expect(told.stdout).toMatch(/^\\e\[3CHi\n/);
    expect(told.stderr).toBe('');
  });
});

describe('decode', () => {
  test('names each unit', () => {
    expect(json('decode --terminal ergo301 -', 'Hi\x1b[6;11H\x1b[99z\x1b[')).toMatchObject([
      { offset: 0, length: 2, name: 'Text', text: 'Hi' },
      { offset: 2, length: 7, meaning: expect.stringContaining('row 6, column 11'), text: '<ESC>[6;11H' },
      { offset: 9, length: 5, name: 'Unknown' },
      { offset: 14, length: 2, name: 'Unfinished sequence' },
    ]);
    expect(json('decode -')).toEqual([]);
  });

  test('gives the characters of UTF-8 text, unless it is malformed', () => {
    const stdin = 'caf\xc3\xa9\rcaf\xe9 \r';
    const units = json('decode --terminal xterm -', stdin).filter(({ kind }) => kind === 'text');
    expect(units.map(({ characters }) => characters)).toEqual(['café', undefined]);
    expect(run('decode --terminal xterm -', stdin).stdout).toMatch(/caf<0xC3><0xA9> +Text: café\n/);
  });

  test('gives the mnemonic and the section of the manual, where a unit has them', () => {
    const units = json('decode --terminal ergo301 -', '\x1b[H\x1b[f\x1b[1;4m\x1b[?31h\x1b[?2l\x1bAx');
    expect(units.map(({ mnemonic, section }) => [mnemonic, section])).toEqual([
      ['CUP', '§2.7.5'],
      ['HVP', '§2.7.12'],
      ['SGR', '§2.7.40'],
      [undefined, '§2.7.42'],
      ['DECANM', '§2.7.17'],
      ['CUU', '§2.8.1'],
      [undefined, undefined],
    ]);
  });

  test('covers every byte once, across reads and through very long units', () => {
    const stdin = `${'x'.repeat(9000)}\x1b[${'1'.repeat(9000)}m${'ab\x1b[2;2H'.repeat(9000)}\x1b[5i${'p\x1b['.repeat(3000)}\x1b[4iz`;
    let offset = 0;
    for (const unit of json('decode --terminal ergo301 -', stdin)) {
      const bytes = stdin.slice(offset, offset + Math.min(unit.length, 4096));
      if (unit.offset !== offset || unit.text !== bytes.replaceAll('\x1b', '<ESC>'))
        expect.fail(`at ${offset}`);
      offset += unit.length;
    }
    expect(offset).toBe(stdin.length);
  });
});

const EVERY_BYTE = String.fromCharCode(...Array(256).keys());

describe('convert', () => {
  test('keeps every byte through a log, which names the terminal', () => {
    const log = run('convert --terminal mime --to esclog -', EVERY_BYTE).stdout;
    expect(log).toMatch(/^%esclog 1\n%terminal mime:act4\n<NUL>/);
    expect(run('convert --to raw -', log).bytes.toString('latin1')).toBe(EVERY_BYTE);
  });

  test('leaves what the terminal sent out of raw bytes', () => {
    expect(run('convert --to raw -', '%esclog 1\na\n> b\nc').stdout).toBe('ac');
  });

  test('puts the table into the log, so that it can be moved', () => {
    expect(json('render -', run('convert --to esclog logs/custom.esclog').stdout).rows[0]).toBe('cb');
  });

  test('refuses to write raw bytes to a terminal', () => {
    const command = `"${process.execPath}" "${CLI}" convert --to raw logs/custom.esclog; echo $?`;
    const shown = execFileSync('script', ['-qc', command, '/dev/null'], { cwd, encoding: 'utf8' });
    expect(shown).toMatch(/would obey the raw bytes.*\r\n2\r\n$/);
  });
});

test('detect ranks the emulations and the likeliest tables', () => {
  const ranking = json('detect -', '~\x1c~\x11\x0a\x05Name~\x11\x0a\x06Town');
  expect(ranking.map(({ terminal }) => terminal)).toEqual(
    expect.arrayContaining(['act5a', 'xterm', 'kaypro']),
  );
  expect(ranking[0]).toMatchObject({ terminal: 'mime:h1500', confidence: expect.any(Number) });
  expect(run('detect -', 'Hello\r\n').stdout).toMatch(/^ergo201:act5a +0% +This is plain text/);
});

test.each(['render', 'decode', 'detect', 'convert --to esclog', 'decode -t super19:ansi'])(
  '%s lets no control code through',
  (command) => {
    const stdin = Array.from(EVERY_BYTE, (byte) => `\x1b${byte}\x1b]0;\x07\x9b`).join('');
    const { stdout, exitCode } = run(`${command} -`, stdin);
    expect(exitCode).toBe(0);
    expect(stdout).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f]/);
  },
);

test.each([
  ['render missing.raw', 1, 'missing.raw cannot be read: no such file'],
  ['render logs', 1, 'logs cannot be read'],
  ['render typo.esclog', 1, 'typo.esclog:2:3: <ECS> is not the name of a byte. Did you mean <ESC>?'],
  ['render --table typo.esclog -', 1, 'typo.esclog:1:1'],
  ['render --timing typo.esclog logs/custom.esclog', 1, 'Line 1 of the timing file'],
  ['render', 2, 'missing required argument'],
  ['render --terminal vt220 -', 2, 'Use one of: ergo201:act5a'],
  ['render --set warp=on -', 2, 'Did you mean "wrap"?'],
  ['render --set wrap -', 2, 'NAME=VALUE'],
  ['render --terminal mime --table logs/home.ergo.json -', 2, 'no Custom Mode'],
  ['decode --format pdf -', 2, 'Use one of: raw, esclog'],
  ['convert --to pdf -', 2, 'raw, esclog'],
  ['convert -', 2, '--to'],
])('%s exits with %i', (command, exitCode, message) => {
  expect(run(command)).toMatchObject({ exitCode, stdout: '', stderr: expect.stringContaining(message) });
});

describe('formats', () => {
  const TRACE = 'write(1, "one", 3) = 3\nwrite(2, "tw"..., 3) = 3\n';
  const gzip = (text) => gzipSync(Buffer.from(text, 'latin1')).toString('latin1');

  test('a trace says which stream it shows and what is missing, and --stream chooses another', () => {
    expect(run('convert --to raw -', TRACE)).toMatchObject({
      stdout: 'one',
      stderr: expect.stringContaining('--stream 2 for the writes to descriptor 2'),
    });
    expect(run('convert --to raw --stream 1,2 -', gzip(TRACE))).toMatchObject({
      stdout: 'onetw',
      stderr: expect.stringMatching(/^[^\n]* -s 65536.\n$/),
    });
    expect(run('render --stream 2 -', 'text')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('one stream'),
    });
  });

  test('a gzip file of many reads is unpacked whole, and one that is cut off is refused', () => {
    const lines = Array.from({ length: 200_000 }, (_, index) => String((index * 7919) % 1_000_003));
    const packed = gzip(lines.join('\r\n'));
    writeFileSync(join(cwd, 'long.gz'), packed, 'latin1');
    expect(json('render -t ergo301 long.gz').rows).toEqual(lines.slice(-24));
    expect(run('render -', packed.slice(0, -100))).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('cut off'),
    });
  });

  test('a SAUCE record is found far behind the start, or reported', () => {
    const art = (length) => `${'\xdb'.repeat(length)}\x1a${'SAUCE00'.padEnd(128, '\0')}`;
    expect(run('convert --to raw -', art(300_000)).bytes).toHaveLength(300_000);
    expect(run('render -', art(2_000_000)).stderr).toContain('SAUCE record, which came too late');
    for (const length of [300_000, 2_000_000])
      writeFileSync(join(cwd, `art-${length}`), art(length), 'latin1');
    expect(run('convert --to raw art-300000').bytes).toHaveLength(300_000);
    expect(run('render art-2000000').stderr).toContain('SAUCE record, which came too late');
  });
});
