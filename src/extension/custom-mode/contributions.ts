import { command, type Contributions, helpIcon, notInPalette } from '../contributions';

export const TABLE_SUFFIX = '.ergo.json';
export const TABLE_GLOB = `**/*${TABLE_SUFFIX}`;
export const TABLE_EDITOR = 'ergoterm.tableEditor';
/** The context key that is true while any terminal uses a table. */
export const TABLE_IS_IN_USE = 'ergoterm.tableInUse';

const filenamePattern = `*${TABLE_SUFFIX}`;
const IS_TABLE = 'resourceFilename =~ /\\.ergo\\.json$/i';
const IN_EDITOR = `activeCustomEditorId == ${TABLE_EDITOR}`;
const IN_TEXT = `${IS_TABLE} && activeEditor == workbench.editors.files.textFileEditor`;
const BIND_CODE = command('bindCode', 'Bind This Code…');
const HELP = helpIcon('table-editor');

export const contributions: Contributions = {
  // Tables are JSON with comments, so activating on the language would wake us for every settings file.
  activationEvents: [`workspaceContains:${TABLE_GLOB}`],
  languages: [{ id: 'jsonc', filenamePatterns: [filenamePattern] }],
  jsonValidation: [{ fileMatch: filenamePattern, url: './schemas/ergo-table.schema.json' }],
  customEditors: [{ viewType: TABLE_EDITOR, displayName: 'Table Editor', selector: [{ filenamePattern }] }],
  // A diff is of more use as text than as two editors side by side.
  configurationDefaults: { 'workbench.editorAssociations': { [`git:/${TABLE_GLOB}`]: 'default' } },
  commands: [
    command('newTable', 'New Table…', { icon: '$(new-file)' }),
    command('newTableFromTerminfo', 'New Table from Terminfo…'),
    command('editTable', 'Edit Table', { icon: '$(table)' }),
    BIND_CODE,
    command('openTableAsText', 'Open Table as Text', { icon: '$(go-to-file)' }),
    command('applyTable', 'Apply Table to Terminal', { icon: '$(play)' }),
    command('stopUsingTable', 'Stop Using Table'),
    command('exportTerminfo', 'Export Table as Terminfo…'),
    HELP,
  ],
  menus: {
    commandPalette: [
      ...notInPalette(BIND_CODE, HELP),
      { command: 'ergoterm.openTableAsText', when: IN_EDITOR },
      { command: 'ergoterm.stopUsingTable', when: TABLE_IS_IN_USE },
    ],
    'editor/title': [
      { command: 'ergoterm.applyTable', when: IS_TABLE, group: 'navigation@1' },
      { command: 'ergoterm.editTable', when: IN_TEXT, group: 'navigation@2' },
      { command: 'ergoterm.openTableAsText', when: IN_EDITOR, group: 'navigation@2' },
      { command: HELP.command, when: IN_EDITOR, group: 'navigation@99' },
      { command: 'ergoterm.exportTerminfo', when: IS_TABLE, group: 'ergoterm' },
    ],
    'explorer/context': [
      ...['applyTable', 'openTableAsText', 'exportTerminfo'].map((name, index) => ({
        command: `ergoterm.${name}`,
        when: IS_TABLE,
        group: `ergoterm@${index + 1}`,
      })),
      {
        command: 'ergoterm.newTableFromTerminfo',
        when: 'resourceExtname =~ /^\\.(ti|terminfo)$/',
        group: 'ergoterm',
      },
    ],
  },
};
