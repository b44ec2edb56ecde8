/** The first index below `count` at which `holds` is true, or `count`. It must stay true from there on. */
export function firstWhere(count: number, holds: (index: number) => boolean): number {
  let low = 0;
  let high = count;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The index of the last of the rising `values` that is `value` or less, or -1. */
export const lastAtMost = (values: ArrayLike<number>, value: number): number =>
  firstWhere(values.length, (index) => (values[index] as number) > value) - 1;
