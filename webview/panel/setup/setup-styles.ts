import { css } from 'lit';

export const setupStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .bars {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px 16px;
    padding: 2px 12px 6px;
    border-bottom: 1px solid var(--ergo-border);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  .bars vscode-button {
    flex: 1 0 auto;
  }
  .bars .actions {
    flex: 0 1 320px;
    gap: 3px;
    --vscode-font-size: 12px;
  }
  .bars vscode-button::part(base) {
    padding-inline: 4px;
  }
  [role='tablist'] {
    column-gap: 12px;
    font-size: 12px;
  }
  .page {
    flex: 1;
    min-height: 0;
    padding: 0 12px 12px;
    overflow: hidden auto;
    scrollbar-width: thin;
  }
  .groups {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
    grid-auto-flow: dense;
    gap: 0 32px;
  }
  .wide,
  .keys {
    grid-column: 1 / -1;
  }
  .row {
    display: grid;
    grid-template-columns: 1fr minmax(0, 150px);
    align-items: center;
    gap: 2px 8px;
    margin-bottom: 8px;
  }
  .row.toggle {
    display: block;
  }
  .control > * {
    width: 100%;
    margin: 0;
  }
  .help {
    grid-column: 1 / -1;
    margin: 0;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .toggle .help {
    padding-left: 27px;
  }
  section > :is(.actions, .help, ergo-tab-ruler) {
    margin-bottom: 6px;
  }
  ergo-tab-ruler {
    display: block;
  }
  input[type='range'] {
    display: block;
    height: 22px;
    background: linear-gradient(var(--vscode-descriptionForeground) 0 0) center / 100% 2px no-repeat;
    appearance: none;
  }
  input[type='range']::-webkit-slider-thumb {
    width: 12px;
    height: 12px;
    border-radius: 50%;
    background: var(--vscode-textLink-foreground);
    appearance: none;
  }
  .key-grid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
    gap: 4px 32px;
  }
  .key {
    display: grid;
    grid-template-columns: 1fr minmax(0, 150px);
    align-items: start;
    gap: 8px;
  }
  .key > :not(ergo-code-field) {
    margin-top: 3px;
  }
  .key.can-be-local {
    grid-template-columns: 64px minmax(0, 1fr) auto;
  }
  .question {
    margin: 4px 12px;
    padding: 8px;
    border: 1px solid var(--vscode-inputValidation-infoBorder);
    border-radius: 2px;
    background: var(--vscode-inputValidation-infoBackground);
  }
  .question p {
    margin: 0 0 6px;
  }
  summary {
    margin-top: 12px;
    cursor: pointer;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 8px;
    font-size: 12px;
  }
  dt {
    white-space: nowrap;
  }
  dd {
    margin: 0;
  }
`;
