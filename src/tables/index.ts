/** Custom Mode tables: reading, editing, and to and from terminfo. */
export {
  BASE_IDS,
  baseBindings,
  CUSTOM_MODE,
  isOwnFunction,
  numbered,
  TABLE_KEYS,
  TABLE_MODEL,
  TABLE_PAGE,
  TABLE_SWITCHES,
  TABLE_VERSION,
} from './catalogue';
export { closest, squash } from './closest';
export {
  ASCII_NAMES,
  bindableCode,
  codeFault,
  isPlainCode,
  MAX_CODE_LENGTH,
  readCode,
} from './code-spelling';
export { decodeText, detectEncoding } from './decode-text';
export { readTable, type TableField, TERM_NAME } from './read-table';
export { READY_TABLES } from './ready-tables';
export { setupSchema } from './setup-schema';
export { applyTable, type CustomTable, setupWithTable, terminalWithTable } from './table';
export {
  formatProblem,
  MAX_TABLE_SIZE,
  membersOf,
  type SourceRange,
  type TableProblem,
  TableSource,
} from './table-source';
export { didYouMean, quote } from './wording';
export { writeTable } from './write-table';

export { changedLines } from './editing/changed-lines';
export { editTable } from './editing/edit-table';
export { suggestFunctions, type Suggestion } from './editing/suggest-functions';
export { tableEdit, type TableEdit } from './editing/table-edit';
export { tableOfTerminal } from './editing/table-of-terminal';
export { type CodeInForce, codesInForce, emptyTable, standardKeyText } from './editing/table-view';
export { MAX_TRIAL_LENGTH, readTrial, type TriedUnit, tryBytes, writeTrial } from './editing/try-bytes';

export { codeCensus, coverage } from './names/code-census';
export {
  adviseOnTerminal,
  findTerminal,
  namedTerminals,
  resolveTable,
  resolveTerminal,
  searchTerminals,
} from './names/find-terminal';
export { CHECKS, type NamedTerminal, nameOfTable } from './names/named-terminal';
export { readyEntries } from './names/ready-entries';
export { isTelling } from './names/telling-codes';
export type { LibraryContent, LibraryRow } from './names/terminfo-entries';

export { type Conversion, fromTerminfo } from './terminfo/from-terminfo';
export { describeLosses } from './terminfo/losses';
export {
  chooseEntry,
  MAX_SOURCE_SIZE,
  readSource,
  resolveEntry,
  SeveralEntriesError,
  type TerminfoEntry,
} from './terminfo/read-source';
export { toTerminfo } from './terminfo/to-terminfo';
