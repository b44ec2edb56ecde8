import * as z from 'zod/mini';
import type { ScreenLook } from '../basics';
import { type Suggestion, tableEdit } from '../tables';
import type { Protocol } from './channel';
import { message } from './vocabulary';

/** A code that a capture or a terminal did not know. */
export interface BindingRequest {
  code: string;
  suggestions: Suggestion[];
}

/** All that the page shows. It reads the text itself, with the same reader as everything else. */
export interface EditorState {
  fileName: string;
  text: string;
  isDirty: boolean;
  isReadOnly: boolean;
  /** The names of the terminals that follow the file. */
  followers: string[];
  look: ScreenLook;
  /** It is repeated until the page answers `bindingShown`. */
  binding?: BindingRequest;
}

const fromEditor = z.discriminatedUnion('type', [
  /** The edits of one message are one step of undo. */
  message('edit', { edits: z.array(tableEdit) }),
  message('showText', { offset: z.int(), length: z.int() }),
  z.object({ type: z.enum(['apply', 'save', 'copy', 'bindingShown']) }),
]);

export type FromEditor = z.infer<typeof fromEditor>;

export const tableEditorProtocol: Protocol<EditorState, FromEditor> = {
  page: 'table-editor',
  toHost: fromEditor,
};
