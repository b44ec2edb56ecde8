/** Comparing and rearranging JSON data. A path is the names of members, joined by dots. */

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** A time, a date or a position, which is stored whole. */
function isOneValue(value: Json): boolean {
  return Object.values(value).every((member) => typeof member === 'number');
}

/** The members of `value`, at any depth, that differ from those of `base`. Undefined if none does. */
export function changes(value: object, base: object): Json | undefined {
  const changed = Object.entries(value as Json).flatMap(([name, member]) => {
    const former = (base as Json)[name];
    if (isSame(member, former)) return [];
    const change =
      isObject(member) && isObject(former) && !isOneValue(former) ? changes(member, former) : member;
    return change === undefined ? [] : [[name, change] as const];
  });
  return changed.length > 0 ? Object.fromEntries(changed) : undefined;
}

/** The path of the first value that `given` has and `kept` has otherwise. Members that `kept` cannot have do not count. */
export function firstLoss(given: Json, kept: Json): string | undefined {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || !Object.hasOwn(kept, name)) continue;
    const found = kept[name];
    if (!isObject(value) || !isObject(found)) {
      if (!isSame(value, found)) return name;
      continue;
    }
    const inside = firstLoss(value, found);
    if (inside !== undefined) return `${name}.${inside}`;
  }
  return undefined;
}

/** A copy in which the value at each `from`, if there is one, is at `to` instead. */
export function withMoved(data: Json, moves: readonly (readonly [from: string, to: string])[]): Json {
  return moves.reduce((moved, [from, to]) => {
    const value = from.split('.').reduce<unknown>((at, name) => (isObject(at) ? at[name] : undefined), moved);
    return value === undefined ? moved : withValue(withValue(moved, from.split('.')), to.split('.'), value);
  }, data);
}

/** Without a value, the member goes, and so does an object that it leaves empty. */
function withValue(data: unknown, [name = '', ...rest]: string[], value?: unknown): Json {
  const { [name]: former, ...others } = isObject(data) ? data : {};
  const member = rest.length > 0 ? withValue(former, rest, value) : value;
  const isEmpty = member === undefined || (isObject(member) && Object.keys(member).length === 0);
  return isEmpty ? others : { ...(isObject(data) && data), [name]: member };
}
