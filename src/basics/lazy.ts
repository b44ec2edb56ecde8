/** Makes a value when it is first asked for, so that a program that never needs it starts sooner. */
export function lazy<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
