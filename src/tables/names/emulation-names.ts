import { idOf, TERMINAL_TYPES, titleOf } from '../../emulator';
import type { NamedTerminal } from './named-terminal';

/** The everyday and terminfo names that each emulation answers to. */
const ALIASES: Record<string, string[]> = {
  'ergo201:adm3a': ['adm3a'],
  'ergo201:vt52': ['vt52'],
  'ergo201:tvi925': ['tvi925', 'televideo925'],
  'ergo201:plot10': ['plot10', 'tek4010', 'tek4012', 'tek4014', 'tek40xx', 'tek'],
  'ergo301:ansi': ['vt100', 'vt102', 'vt101', 'vt100-am'],
  'mime:act4': ['act4', 'microterm'],
  'mime:adm3a': ['mime3a', 'mime3ax'],
  'mime:h1500': ['hz1500', 'h1500', 'hazeltine1500'],
  act5a: ['act5', 'microterm5'],
  'super19:heath': ['h19', 'z19', 'heath', 'zenith', 'heathkit', 'h19-b'],
  'super19:ansi': ['h19-a', 'heath-ansi'],
  xterm: ['xterm-256color'],
};

export const emulationEntries = (): NamedTerminal[] =>
  TERMINAL_TYPES.map((type) => ({
    name: idOf(type),
    aliases: ALIASES[idOf(type)] ?? [],
    title: titleOf(type),
    kind: 'emulation',
    terminal: idOf(type),
    checked: type.model.isModern === true || type.emulation.plotter ? 'reference' : 'manual',
  }));
