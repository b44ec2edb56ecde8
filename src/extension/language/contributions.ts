import type { Contributions } from '../contributions';

export const ESCLOG_LANGUAGE = 'esclog';

export const contributions: Contributions = {
  activationEvents: [`onLanguage:${ESCLOG_LANGUAGE}`],
  languages: [
    {
      id: ESCLOG_LANGUAGE,
      aliases: ['Escape Log', 'esclog'],
      extensions: ['.esclog'],
      firstLine: '^%esclog\\b',
      configuration: './syntaxes/esclog.language-configuration.json',
    },
  ],
  grammars: [
    { language: ESCLOG_LANGUAGE, scopeName: 'source.esclog', path: './syntaxes/esclog.tmLanguage.json' },
  ],
  semanticTokenTypes: [{ id: 'invalid', description: 'A sequence that is unknown or cut off.' }],
  semanticTokenScopes: [
    { language: ESCLOG_LANGUAGE, scopes: { macro: ['constant.character'], invalid: ['invalid.illegal'] } },
  ],
  configurationDefaults: {
    [`[${ESCLOG_LANGUAGE}]`]: {
      // Most of what is typed is text for the screen, which suggestions would only interrupt.
      'editor.quickSuggestions': { other: 'off', comments: 'off', strings: 'off' },
      'editor.wordBasedSuggestions': 'off',
      'editor.occurrencesHighlight': 'off',
      'editor.selectionHighlight': false,
      // A line has many sequences, and VS Code would cut their hints off after 43 characters in all.
      'editor.inlayHints.maximumLength': 0,
      // Hints stand in the middle of text, and must not be taken for it.
      'editor.inlayHints.fontFamily': 'system-ui, sans-serif',
      'editor.inlayHints.padding': true,
      'editor.wordWrap': 'on',
      // Beside its preview, a log has half the window.
      'editor.minimap.enabled': false,
    },
  },
};
