import { css } from 'lit';

export const replayStyles = css`
  :host {
    display: block;
    height: 100%;
  }
  main {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    overflow: auto;
  }
  vscode-progress-bar {
    position: absolute;
    top: 0;
    width: 100%;
  }
  .toolbar {
    flex: none;
    padding: 6px 12px;
  }
  .buttons {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .problem-count {
    padding: 0 4px 0 2px;
  }
  .terminal vscode-single-select {
    width: 220px;
  }
  .format vscode-single-select {
    width: 200px;
  }
  .speed vscode-single-select {
    width: 112px;
  }
  .terminal,
  .format,
  .speed {
    display: flex;
  }

  .notices {
    flex: none;
    padding: 0 12px;
  }
  .notice {
    display: flex;
    align-items: flex-start;
    gap: 6px;
    padding-bottom: 6px;
    overflow-wrap: anywhere;
  }
  .notice vscode-icon {
    flex: none;
    margin-top: 1px;
  }
  .notice button {
    margin-right: 8px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--vscode-textLink-foreground);
    font: inherit;
    cursor: pointer;
  }
  .notice button:hover {
    color: var(--vscode-textLink-activeForeground);
    text-decoration: underline;
  }
  .severity-info {
    color: var(--vscode-editorInfo-foreground);
  }
  .severity-warning {
    color: var(--vscode-editorWarning-foreground);
  }
  .severity-error {
    color: var(--vscode-editorError-foreground);
  }

  .stage,
  .player {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .stage {
    flex: 1;
    min-height: 280px;
  }
  ergo-screen {
    flex: 0 1 auto;
    width: calc(100% - 24px);
    margin: 2px 12px 0;
    cursor: crosshair;
  }
  ergo-screen:focus-visible {
    outline-offset: 1px;
  }
  ergo-step-list {
    flex: 1 0 35%;
    min-width: 0;
    min-height: 0;
    border-top: 1px solid var(--ergo-border);
  }
  @media (min-width: 900px) and (min-aspect-ratio: 5/4) {
    .stage.with-hex {
      flex-direction: row;
    }
    .with-hex .player {
      flex: 1 1 55%;
    }
    ergo-step-list {
      flex: 1 1 45%;
      border-left: 1px solid var(--ergo-border);
    }
  }

  input[type='range'] {
    flex: 1;
    min-width: 80px;
    height: 20px;
    margin: 0 6px;
    background: none;
    cursor: pointer;
    appearance: none;
  }
  input::-webkit-slider-runnable-track {
    height: 4px;
    border-radius: 2px;
    outline: 1px solid var(--vscode-contrastBorder, transparent);
    background: linear-gradient(
      to right,
      var(--vscode-progressBar-background) var(--played),
      var(--vscode-scrollbarSlider-background) var(--played)
    );
  }
  input::-webkit-slider-thumb {
    width: 12px;
    height: 12px;
    margin-top: -4px;
    border-radius: 50%;
    background: var(--vscode-progressBar-background);
    appearance: none;
  }

  /* Its height is fixed, so that the screen keeps still while stepping. */
  .step {
    flex: none;
    height: 112px;
    padding: 0 12px;
    overflow: auto;
  }
  .place {
    font-variant-numeric: tabular-nums;
  }
  .meaning {
    margin: 4px 0 6px;
    overflow-wrap: anywhere;
  }
  .meaning code {
    margin-right: 4px;
    padding: 1px 4px;
    border: 1px solid var(--vscode-contrastBorder, transparent);
    border-radius: 3px;
    background: var(--vscode-textCodeBlock-background);
    white-space: pre-wrap;
  }
`;
