import { isDeepStrictEqual } from 'node:util';
import type * as vscode from 'vscode';
import { type Connection, isObject } from '../connections/connection';

const KEY = 'terminals.recent';
const VERSION = 1;
const MAX_RECENT = 5;

/** The terminals that were opened last without a connection's name. Their paths hold for one workspace. */
export class RecentTerminals {
  constructor(private readonly storage: vscode.Memento) {}

  /** The newest comes first. */
  get all(): Connection[] {
    const stored = this.storage.get(KEY);
    const isKnown = isObject(stored) && stored.version === VERSION;
    return isKnown && Array.isArray(stored.terminals) ? stored.terminals.filter(isObject) : [];
  }

  async add(opened: Connection): Promise<void> {
    // These may hold a password, which the user has not asked us to store.
    if (opened.steps ?? opened.env) return;
    const asStored = JSON.parse(JSON.stringify(opened)) as Connection;
    await this.store([asStored, ...this.without(asStored)].slice(0, MAX_RECENT));
  }

  async remove(terminal: Connection): Promise<void> {
    await this.store(this.without(terminal));
  }

  private without(terminal: Connection): Connection[] {
    return this.all.filter((other) => !isDeepStrictEqual(other, terminal));
  }

  private store(terminals: Connection[]): Thenable<void> {
    return this.storage.update(KEY, { version: VERSION, terminals });
  }
}
