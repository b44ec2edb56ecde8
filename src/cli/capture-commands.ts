import { type Command, Option } from 'commander';
import type { ConvertOptions } from './capture/convert';
import type { CaptureOptions } from './capture/open-capture';
import type { RenderOptions } from './capture/render';

/** Each command's code is loaded when it runs, so that no command slows the start of another. */

const terminalOption = () => new Option('-t, --terminal <id>', "the terminal, in place of the capture's own");
export const tableOption = () =>
  new Option('--table <file>', 'a Custom Mode table (*.ergo.json), or the name of one');
const sizeOption = () =>
  new Option('--size <columns>x<rows>', "the size of xterm's screen, in place of the capture's own");
const jsonOption = () => new Option('--json', 'write JSON');
export const setOption = () =>
  new Option('--set <name=value>', 'change a set-up switch; may be repeated').argParser(
    (assignment, earlier: string[] | undefined) => [...(earlier ?? []), assignment],
  );

function captureCommand(program: Command, name: string, description: string, options: Option[]): Command {
  const command = program
    .command(name)
    .description(description)
    .argument('<file>', 'a capture, or - for standard input');
  for (const option of options) command.addOption(option);
  return command
    .option('--format <name>', "the capture's format, such as raw, esclog, ttyrec, strace, od or xxd")
    .option('--timing <file>', 'the timing file of a script typescript')
    .option(
      '--stream <name>',
      "the host's output in a trace: 2, 1,2 or read:3 for strace, first or second for socat",
    );
}

export function addCaptureCommands(program: Command): void {
  const playing = () => [terminalOption(), tableOption(), setOption(), sizeOption(), jsonOption()];

  const pictures = [
    new Option('--svg', 'write a picture').conflicts(['json', 'html']),
    new Option('--html', 'write a page').conflicts('json'),
    new Option('--png', 'write a Plot 10 picture as pixels').conflicts(['json', 'svg', 'html']),
  ];

  captureCommand(program, 'render', 'show the screen that a capture leaves', [
    ...playing(),
    ...pictures,
  ]).action(async (file: string, options: RenderOptions) =>
    (await import('./capture/render')).render(file, options),
  );
  captureCommand(program, 'decode', 'explain every sequence in a capture', playing()).action(
    async (file: string, options: CaptureOptions) => (await import('./capture/decode')).decode(file, options),
  );
  captureCommand(program, 'detect', 'rank the terminals that a capture may be meant for', [
    jsonOption(),
  ]).action(async (file: string, options: CaptureOptions) =>
    (await import('./capture/detect')).detect(file, options),
  );
  const target = new Option('--to <format>', 'the format to write')
    .choices(['raw', 'esclog', 'text', 'asciicast'])
    .makeOptionMandatory();
  captureCommand(program, 'convert', 'write a capture in another format', [
    terminalOption(),
    tableOption(),
    setOption(),
    sizeOption(),
    target,
  ]).action(async (file: string, options: ConvertOptions) =>
    (await import('./capture/convert')).convert(file, options),
  );
}
