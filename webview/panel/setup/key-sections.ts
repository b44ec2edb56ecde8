import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import './ergo-code-field';
import {
  type Model,
  type ProgrammableKey,
  type ProgrammedKey,
  type SetupPage,
  terminalType,
} from '../../../src/emulator';
import { standardKeyText } from '../../../src/tables';
import { isChecked } from '../../shared/events';
import { keyLabel } from '../../shared/key-label';
import { changeSetup } from '../host';
import type { Entry, Section } from './entries';
import { switchesOn } from './pages';

const SECTIONS = [
  { kind: 'edit', title: 'Edit keys' },
  { kind: 'function', title: 'Function keys' },
];

/** Keys are programmed beside the answerback, unless they belong to the emulation. */
export function keysOn(page: SetupPage, { programmableKeys }: Model): ProgrammableKey[] {
  const hasAnswerback = switchesOn(page).some(({ name }) => name === 'answerback');
  return programmableKeys.filter((key) => (key.followsEmulation ? page.followsEmulation : hasAnswerback));
}

export function keySections(
  page: SetupPage,
  terminalId: string,
  programmed: Record<string, ProgrammedKey>,
): Section[] {
  return SECTIONS.flatMap(({ kind, title }) => {
    const keys = keysOn(page, terminalType(terminalId).model).filter((key) => key.kind === kind);
    const [first] = keys;
    if (!first) return [];
    const local = first.canBeLocal ? ' A local key acts on the screen and sends nothing.' : '';
    return {
      page,
      title,
      layout: 'grid',
      help: `Up to ${first.maxLength} characters each. Write control codes as ^M, and ESC as ^[.${local}`,
      entries: keys.map((key) => keyEntry(terminalId, key, programmed[key.key])),
    };
  });
}

function keyEntry(
  terminalId: string,
  { key, maxLength, canBeLocal }: ProgrammableKey,
  programmed: ProgrammedKey | undefined,
): Entry {
  const { text = '', local = false } = programmed ?? {};
  const program = (change: Partial<ProgrammedKey>) =>
    changeSetup({ type: 'programKey', key, text, local, ...change });
  const label = keyLabel(key);
  const localBox = html`<vscode-checkbox
    label="Local"
    ?disabled=${text === ''}
    aria-disabled=${text === ''}
    .checked=${live(local)}
    @change=${(event: Event) => program({ local: isChecked(event) })}
  ></vscode-checkbox>`;
  return {
    name: key,
    label,
    words: text,
    change: programmed && { defaultText: 'its standard code', restore: () => program({ text: '' }) },
    render: (restoreButton) =>
      html`<div class="row key">
        <span class="spacer">${label}</span>${restoreButton}
        <div class="control">
          <ergo-code-field
            .label=${label}
            .bytes=${text}
            .fallback=${standardCode(terminalId, key)}
            .maxLength=${maxLength}
            @code-change=${(event: CustomEvent<string>) => program({ text: event.detail })}
          ></ergo-code-field>
        </div>
        ${canBeLocal ? localBox : nothing}
      </div>`,
  };
}

const standardCodes = new Map<string, string>();

/** What a key sends until it is programmed. Finding out takes a new terminal, so the answer is kept. */
function standardCode(terminalId: string, key: string): string {
  const cacheKey = `${terminalId} ${key}`;
  const code = standardCodes.get(cacheKey) ?? standardKeyText(terminalId, key);
  standardCodes.set(cacheKey, code);
  return code;
}
