import { accepts, defaultSetup, type Model, type Setup, switchesOf, type Terminal } from '../../emulator';
import type { SetupChange } from '../../protocol';
import { dropTable } from '../custom-mode/use-table';
import { watchTerm } from '../terminals/new-term';
import type { WatchedTerminal } from './watched-terminals';

type Change<Type> = Extract<SetupChange, { type: Type }>;

/** Carries out what the operator did on a set-up page. What the terminal's model lacks is ignored. */
export async function changeSetup(watched: WatchedTerminal, change: SetupChange): Promise<void> {
  const { session } = watched;
  if (change.type === 'dropTable' && session.table) {
    dropTable(session);
    return;
  }
  const checkTerm = watchTerm(session);
  await session.visitSetup(async () => {
    if (change.type === 'action') await act(watched, change);
    else if (change.type === 'emulation') changeEmulation(watched, change);
    else session.operate((terminal) => edit(terminal, change));
  });
  checkTerm();
}

function act({ session, memory }: WatchedTerminal, { action }: Change<'action'>): unknown {
  const actions = {
    save: () => memory.save(),
    recall: () => memory.recall(),
    defaults: () => memory.loadDefaults(),
    factory: () => memory.loadDefaults('factory'),
    reset: () => session.reset(),
    abort: () => {
      session.textSender.cancel();
      session.operate((terminal) => terminal.port.exitPrintMode());
    },
  };
  return actions[action]();
}

/** A DIP switch stays where it is put, whereas an EAROM keeps its emulation until Save. */
function changeEmulation({ session }: WatchedTerminal, { name }: Change<'emulation'>): void {
  const { model, emulation } = session.terminal;
  if (name === emulation.name || !model.emulations.some((known) => known.name === name)) return;
  if (model.memory === 'switches') session.switchEmulation(name);
  else session.operate((terminal) => terminal.setup.setEmulation(name));
}

function edit(t: Terminal, change: Exclude<SetupChange, Change<'action' | 'emulation'>>): void {
  if (change.type === 'switch') {
    const declared = switchesOf(t.model).find(({ name }) => name === change.name);
    if (declared && accepts(declared, change.value)) t.set(declared.name, change.value);
  } else if (change.type === 'programKey') programKey(t, change);
  else if (change.type === 'dropTable') t.setup.apply({ ...t.setup.current, codes: {} });
  else if (!t.model.tabsAreFixed) changeTabs(t, change);
}

function programKey(t: Terminal, { key, text, local }: Change<'programKey'>): void {
  const declared = t.model.programmableKeys.find((known) => known.key === key);
  if (!declared || !accepts({ maxLength: declared.maxLength }, text)) return;
  const { current } = t.setup;
  const keys = Object.fromEntries(Object.entries(current.keys).filter(([name]) => name !== key));
  if (text !== '') keys[key] = local && declared.canBeLocal ? { text, local } : { text };
  t.setup.apply({ ...current, keys });
}

function changeTabs({ setup, model }: Terminal, change: Change<'tabStop' | 'tabStops'>): void {
  const { current } = setup;
  setup.apply({ ...current, tabs: changedTabs(model, current.tabs, change) });
}

function changedTabs(
  model: Model,
  tabs: Setup['tabs'],
  change: Change<'tabStop' | 'tabStops'>,
): Setup['tabs'] {
  if (change.type === 'tabStop') {
    const { column } = change;
    return tabs.includes(column) ? tabs.filter((stop) => stop !== column) : [...tabs, column];
  }
  if (change.preset === 'none') return [];
  return defaultSetup(model, undefined, change.preset === 'factory' ? 'factory' : undefined).tabs;
}
