import { describe, expect, test } from 'vitest';
import { read, received, shell, STREAM, WITHOUT_CARETS, EDITORS } from './formats-support';

describe('dumps', () => {
  test.each([
    ['xxd', 'xxd'],
    ['xxd -a', 'xxd'],
    ['xxd -u -g 1 -c 7', 'xxd'],
    ['xxd -g 0 -o 4096', 'xxd'],
    ['hexdump -C', 'hexdump'],
    ['hexdump -Cv', 'hexdump'],
    ['xxd -g 4', 'xxd'],
    ['xxd -e', 'xxd'],
    ['xxd -e -g 2', 'xxd'],
    ['xxd -e -g 8 -a', 'xxd'],
    ['xxd -b', 'xxd'],
    ['xxd -d', 'xxd'],
    ...['', ' -v', ' -b', ' -c', ' -d', ' -o', ' -x'].map((option) => [`hexdump${option}`, 'hexdump']),
    ...[
      '',
      ' -c',
      ' -b',
      ' -x',
      ' -d',
      ' -tx1',
      ' -tu1',
      ' -td1',
      ' -tx4',
      ' -Ax -tx1z',
      ' -Ad -c',
      ' -Ax -tcz',
      ' -v -b -w8',
      ' -tx1 -c',
      ' -xc',
    ].map((option) => [`od${option}`, 'od']),
  ])('the output of %s is recognised and read', (command, format) => {
    const dump = shell(command, STREAM);
    expect(read(dump)).toMatchObject({ format, alternatives: [], warnings: [] });
    for (const save of [
      (text) => `$ ${command} boot\n${text}`,
      (text) => text.replace(/ +$/gm, ''),
      ...Object.values(EDITORS),
    ])
      expect(received(save(dump))).toBe(STREAM);
  });

  test.each(['od', 'od -c', 'od -Ad -tx1z', 'od -tx4', 'hexdump', 'hexdump -c', 'xxd -e'])(
    '%s keeps the exact end',
    (command) => {
      for (const text of [
        '\x1b',
        '\x1bab',
        '\x1b[H  ',
        '\x1b[2J12345\0',
        `\x1b${' '.repeat(31)}`,
        'ab'.repeat(35),
        `${'\0'.repeat(99)}abc`,
      ])
        expect(received(shell(command, text))).toBe(text);
    },
  );

  test.each(['-tx1', '-b', '-c'])('od -An %s is known by its columns', (type) => {
    const dump = shell(`od -An -v ${type}`, `${STREAM}  `);
    expect(read(dump)).toMatchObject({ format: 'od', alternatives: expect.arrayContaining(['raw']) });
    expect(received(dump)).toBe(`${STREAM}  `);
    expect(() => read(shell(`od -An ${type}`, STREAM))).toThrow('Add -v');
  });

  test("BSD's od has other margins", () => {
    expect(received('0000000  033   [   H   \xc3\xa9  **      \\n\n0000007\n')).toBe('\x1b[H\xc3\xa9 \n');
    expect(received('0000000    1b  5b  48\n0000003\n')).toBe('\x1b[H');
  });

  test.each([
    ['od -c | head -n 3', 'lacks its last line'],
    ['od -a', 'drops bit 7'],
    ['xxd -e -l 64 | cut -c 1-45', 'xxd -e would fit too'],
  ])('%s is read with a warning', (command, warning) => {
    expect(read(shell(command, STREAM)).warnings).toEqual([expect.stringContaining(warning)]);
  });

  test.each(['od -c', 'od -tx1', 'hexdump'])('a line that is lost from %s is noticed', (command) => {
    for (const line of [2, 3])
      expect(() => read(shell(`${command} | sed ${line}d`, STREAM))).toThrow('bytes are missing');
  });

  test('cat -A text is read, with or without a last line end', () => {
    for (const bytes of [`${WITHOUT_CARETS}$`, `${WITHOUT_CARETS}$\n\n`]) {
      const text = shell('cat -A', bytes);
      expect(read(text).format).toBe('cat-a');
      for (const save of Object.values(EDITORS)) expect(received(save(text))).toBe(bytes);
    }
  });

  test('the last "$" of cat -A text is in doubt without its line end, except after ^M', () => {
    expect(received('^[Ha^M$\nb^M$')).toBe('\x1bHa\r\nb\r\n');
    expect(read('^[Ha^M$\nb$').warnings[0]).toContain('read as text');
  });

  test('bare hex is only offered', () => {
    const dump = shell('xxd -p', STREAM);
    expect(read(dump)).toMatchObject({ format: 'raw', alternatives: ['hex'] });
    expect(received(dump, { format: 'hex' })).toBe(STREAM);
    expect(received('0x1B, 0x48\n4a', { format: 'hex' })).toBe('\x1bHJ');
  });

  test('cat -v text is read, whatever the line ends', () => {
    const text = shell('cat -v', WITHOUT_CARETS);
    expect(read(text)).toMatchObject({ format: 'cat-v', alternatives: ['raw'] });
    for (const save of Object.values(EDITORS)) expect(received(save(text))).toBe(WITHOUT_CARETS);
  });
});

describe('strings', () => {
  test.each([
    ['\\e[2J\\033[H\\x1b[1m\\E=\\0033\\u001b\\u{1b}\n', '\x1b[2J\x1b[H\x1b[1m\x1b=\x1b\x1b\x1b'],
    ["b'\\x1bY  it\\'s\\r\\n\\xc8\\\\'", "\x1bY  it's\r\n\xc8\\"],
    ['"\\033[H" +\n  "a\\tb\\0";', '\x1b[Ha\tb\0'],
    ['"\\u001b[H\\ud83d\\ude00"', '\x1b[H\xf0\x9f\x98\x80'],
    ['Name: \\e[7mJo\xc3\xab\\e[m', 'Name: \x1b[7mJo\xc3\xab\x1b[m'],
  ])('%s', (text, bytes) => {
    expect(read(text).format).toBe('escaped');
    expect(received(text)).toBe(bytes);
  });
});
