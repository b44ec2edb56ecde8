import { css } from 'lit';

export const setupStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    height: 100%;
    --changed: var(--vscode-contrastActiveBorder, var(--vscode-button-background));
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 16px;
    padding: 6px 12px 0;
    border-bottom: 1px solid var(--ergo-border);
  }
  ergo-setup-search {
    flex: 1 1 240px;
    min-width: 0;
    max-width: 420px;
    margin-bottom: 4px;
  }
  .count {
    font-size: 12px;
    line-height: 25px;
  }
  .mark {
    position: absolute;
    top: 4px;
    width: 5px;
    height: 5px;
    margin-left: 1px;
    border-radius: 50%;
    background: var(--changed);
  }
  [role='tab'] {
    position: relative;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px;
  }
  .memory {
    gap: 3px;
    padding: 6px 12px;
    border-top: 1px solid var(--ergo-border);
    --vscode-font-size: 12px;
  }
  .memory vscode-button {
    flex: 1 0 auto;
    max-width: 90px;
  }
  .memory vscode-button::part(base) {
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
  .groups,
  .grid .entries {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(280px, 100%), 1fr));
    grid-auto-flow: dense;
    gap: 0 32px;
  }
  .wide,
  .grid {
    grid-column: 1 / -1;
  }
  h2 .muted {
    float: right;
    font-weight: normal;
  }
  .entry {
    display: grid;
    grid-template-columns: 100%;
    gap: 2px;
    margin: 0 0 8px -8px;
    padding-left: 6px;
    border-left: 2px solid transparent;
  }
  .entry > .actions {
    margin-top: 4px;
  }
  .grid .entry {
    margin-bottom: 4px;
  }
  .entry.changed {
    border-color: var(--changed);
  }
  .row {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  .control {
    flex: 0 1 150px;
    min-width: 0;
  }
  .key .control:not(:last-child) {
    flex-basis: 100px;
  }
  .control > * {
    width: 100%;
    margin: 0;
  }
  .help {
    margin: 0;
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .indented {
    padding-left: 27px;
  }
  section > .help {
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
