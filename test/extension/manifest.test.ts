import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { contextKeys } from '../../src/extension/manifest';
import released from './released-ids.json';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const { commands, configuration, keybindings, menus, terminal } = manifest.contributes;
const ids = commands.map(({ command }) => command);

test('every released command, setting and profile is still there', () => {
  const settings = configuration.flatMap(({ properties }) => Object.keys(properties));
  expect(ids).toEqual(expect.arrayContaining(released.commands));
  expect(settings).toEqual(expect.arrayContaining(released.settings));
  expect(terminal.profiles.map(({ id }) => id)).toEqual(expect.arrayContaining(released.profiles));
});

test('the menus name only commands that exist', () => {
  const named = Object.values(menus).flatMap((items) => items.flatMap(({ command }) => command ?? []));
  expect(named.filter((id) => !ids.includes(id))).toEqual([]);
});

test('no two commands in the palette have the same title', () => {
  const hidden = menus.commandPalette.filter(({ when }) => when === 'false').map(({ command }) => command);
  const titles = commands.filter(({ command }) => !hidden.includes(command)).map(({ title }) => title);
  expect(titles).toEqual([...new Set(titles)]);
});

test('no two sections of the settings have the same title or place', () => {
  for (const field of ['title', 'order'])
    expect(new Set(configuration.map((section) => section[field])).size).toBe(configuration.length);
});

test("a terminal's menu has our items only while that terminal is ours", () => {
  expect(menus['terminal/context'].filter(({ when }) => !when.startsWith('ergoterm.terminalActive'))).toEqual(
    [],
  );
});

test("activation clears the context keys that a crash leaves behind, and no view's id", () => {
  const cleared = [...contextKeys({ extension: { packageJSON: manifest } })];
  const inKeybindings = keybindings.flatMap(({ when }) => when.match(/ergoterm\.terminal\w+/g) ?? []);
  expect(cleared).toEqual(
    expect.arrayContaining([...inKeybindings, 'ergoterm.terminalOpen', 'ergoterm.homeWanted']),
  );
  expect(cleared).not.toContain('ergoterm.panel');
});
