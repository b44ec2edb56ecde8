import * as vscode from 'vscode';
import { KEY_MAP_NAMES, MAX_DELAY_MILLISECONDS, RECEIVED_LINE_ENDS, type Session } from '../../session';
import { separator } from '../shared/picks';
import { HOST_FIELDS, type HostOptions } from './connection';
import { changeOptions, optionsOf } from './host-options';

type OptionName = keyof HostOptions;

const LABELS: Record<OptionName, string> = {
  backspace: 'Backspace Sends',
  keyMap: 'Key Map',
  localEcho: 'Local Echo',
  throttle: 'Baud Rate Throttle',
  characterDelay: 'Character Delay',
  lineDelay: 'Line Delay',
  lineEnd: 'Line End',
  receivedLineEnd: 'Received Lines End With',
  upperCase: 'Upper Case Only',
  filterModern: 'Filter Modern Output',
};
const CHOICES: Partial<Record<OptionName, readonly string[]>> = {
  backspace: ['BS', 'DEL'],
  keyMap: KEY_MAP_NAMES,
  lineEnd: ['CR', 'CRLF', 'LF'],
  receivedLineEnd: RECEIVED_LINE_ENDS,
};

export const ALL_OPTIONS = Object.keys(LABELS) as OptionName[];
export const PACING_OPTIONS: OptionName[] = ['characterDelay', 'lineDelay', 'lineEnd'];

/** A line of the list that asks its own question. */
export type OtherOption = vscode.QuickPickItem & { change: () => Promise<void> };

/** Lets the user change a terminal's options, and returns whether they then chose `finish`. */
export async function pickOptions(
  session: Session,
  names: OptionName[],
  title: string,
  finish: vscode.QuickPickItem,
  others: () => OtherOption[] = () => [],
): Promise<boolean> {
  for (;;) {
    const options = optionsOf(session);
    const items = names.map((name) => ({
      label: LABELS[name],
      description: describe(options[name]),
      async change() {
        const value = await nextValue(name, options[name]);
        if (value !== undefined) changeOptions(session, { [name]: value });
      },
    }));
    const picked = await vscode.window.showQuickPick<vscode.QuickPickItem & Partial<OtherOption>>(
      [finish, separator('for this terminal'), ...items, ...others()],
      { title, placeHolder: 'Choose an option to change it' },
    );
    if (!picked?.change) return picked !== undefined;
    await picked.change();
  }
}

function describe(value: HostOptions[OptionName]): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  return typeof value === 'number' ? `${value} ms` : value;
}

async function nextValue(name: OptionName, value: HostOptions[OptionName]): Promise<unknown> {
  if (typeof value === 'boolean') return !value;
  const choices = CHOICES[name];
  if (choices) return choices[(choices.indexOf(String(value)) + 1) % choices.length];
  const { schema, help } = HOST_FIELDS[name];
  const answer = await vscode.window.showInputBox({
    title: LABELS[name],
    prompt: help,
    value: String(value),
    validateInput: (text) =>
      schema.safeParse(Number(text)).success
        ? undefined
        : `Type a number from 0 to ${MAX_DELAY_MILLISECONDS}.`,
  });
  return answer === undefined ? undefined : Number(answer);
}
