import * as z from 'zod/mini';
import { PHOSPHORS, SCREEN_STYLES, type ScreenLook } from '../basics';
import type { TrafficBatch } from '../capture';
import {
  type Frame,
  type FrameRow,
  type Lamp,
  MAX_SIZE,
  type ProgrammedKey,
  type StatusField,
  type SwitchValues,
} from '../emulator';
import type { Protocol } from './channel';
import { between, message, POSITION, text } from './vocabulary';

const PANEL_TABS = ['setup', 'hex', 'screen'] as const;
export type PanelTab = (typeof PANEL_TABS)[number];

/** What the top of the panel shows of the current terminal. */
export interface PanelStatus {
  /** Tells one terminal from another of the same type. */
  key: number;
  /** Such as `ergo201:adm3a`. */
  terminalId: string;
  name: string;
  link: { label: string; state: 'connecting' | 'open' | 'waiting' | 'closed'; message?: string };
  /** The 25th line, whether or not it is switched on. */
  line: FrameRow | null;
  fields: StatusField[];
  lamps: Lamp[];
  /** The states in which the terminal looks hung. */
  conditions: { label: string; explanation: string }[];
}

export interface PanelSetup {
  settings: SwitchValues;
  columns: number;
  tabs: readonly number[];
  keys: Record<string, ProgrammedKey>;
  customCodeCount: number;
  /** The name of the Custom Mode table in force. */
  table?: string;
  hasUnsavedChanges: boolean;
  hasEmulationChanges: boolean;
}

export type ToPanel =
  | { type: 'status'; status: PanelStatus | null }
  | { type: 'setup'; setup: PanelSetup }
  | { type: 'screen'; frame: Frame; look: ScreenLook }
  | { type: 'hexState'; isPaused: boolean; isTransparent: boolean }
  /** The answer to `wantTraffic`, once there is something new. */
  | { type: 'traffic'; key: number; batch: TrafficBatch }
  | { type: 'showTab'; tab: PanelTab; takeFocus: boolean }
  | { type: 'sound'; sound: 'bell' | 'click' };

/** The commands that the page may run, without their `ergoterm.` prefix. */
const COMMANDS = [
  'newTerminal',
  'editTable',
  'applyTable',
  'startRecording',
  'saveTraffic',
  'saveSetupAs',
  'loadSetup',
  'exportSetup',
  'importSetup',
  'deleteSetup',
  'openScreenEditor',
] as const;
export type PanelCommand = (typeof COMMANDS)[number];

const name = z.string().check(z.maxLength(100));

/** Names and values are checked against the terminal's model when they are applied. */
const setupChange = z.discriminatedUnion('type', [
  message('switch', { name, value: z.union([z.boolean(), z.number(), name]) }),
  message('tabStop', { column: between(1, MAX_SIZE.columns) }),
  message('tabStops', { preset: z.enum(['none', 'default', 'factory']) }),
  message('programKey', { key: name, text: name, local: z.boolean() }),
  message('dropTable', {}),
  message('emulation', { name }),
  message('action', { action: z.enum(['save', 'recall', 'defaults', 'factory', 'reset', 'abort']) }),
]);
export type SetupChange = z.infer<typeof setupChange>;

const fromPanel = z.discriminatedUnion('type', [
  message('tab', { tab: z.enum(PANEL_TABS) }),
  message('command', { command: z.enum(COMMANDS) }),
  /** With `ifBeside`, only if that does not put the terminal in front of the page. */
  message('focusTerminal', { ifBeside: z.boolean() }),
  message('resume', {}),
  message('setup', { change: setupChange }),
  message('specialKey', { key: name }),
  message('key', { key: name, repeat: z.boolean() }),
  message('paste', { text }),
  message('lightPen', POSITION),
  message('phosphor', { phosphor: z.enum(PHOSPHORS) }),
  message('screenStyle', { screenStyle: z.enum(SCREEN_STYLES) }),
  message('copy', { text }),
  message('savePicture', { png: z.instanceof(Uint8Array) }),
  message('wantTraffic', { key: z.int(), from: z.int() }),
  message('pauseTraffic', { isPaused: z.boolean() }),
  message('clearTraffic', {}),
  message('bindCode', { code: name }),
]);
export type FromPanel = z.infer<typeof fromPanel>;

export const panelProtocol: Protocol<ToPanel, FromPanel> = { page: 'panel', toHost: fromPanel };
