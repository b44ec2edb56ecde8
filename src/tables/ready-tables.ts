export interface ReadyTable {
  id: string;
  /** As CP/M install programs list the terminal. */
  name: string;
  /** From the root of the extension or the npm package. */
  file: string;
}

export const READY_TABLES: ReadyTable[] = Object.entries({
  kaypro: 'Kaypro',
  osborne1: 'Osborne 1',
  viewpoint: 'ADDS Viewpoint',
  soroc120: 'Soroc IQ 120',
  adm31: 'Lear Siegler ADM-31',
  tvi912: 'TeleVideo 912',
  tvi950: 'TeleVideo 950',
  wyse50: 'Wyse 50',
  xerox820: 'Xerox 820',
  'hazeltine-esc': 'Hazeltine (ESC lead-in)',
}).map(([id, name]) => ({ id, name, file: `tables/${id}.ergo.json` }));
