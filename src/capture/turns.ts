/** How long work goes on before other work gets in. */
const TURN_MILLISECONDS = 4;

/** Work that pauses at each `yield`. */
export type Work<Result> = Generator<undefined, Result>;

/** Does work without a pause. */
export function atOnce<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next();
    if (next.done) return next.value;
  }
}

/** Does long work without blocking for long. Once the signal is aborted, it throws the signal's reason. */
export async function inTurns<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  for (;;) {
    signal?.throwIfAborted();
    const turnEnd = performance.now() + TURN_MILLISECONDS;
    do {
      const next = work.next();
      if (next.done) return next.value;
    } while (performance.now() < turnEnd);
    await new Promise((resolve) => setTimeout(resolve));
  }
}
