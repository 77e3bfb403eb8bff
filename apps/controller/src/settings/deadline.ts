/** `setTimeout` fires at once when it is given more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Acts after a time from the settings, which may be very long. Gives a function to call it off. */
export function deadline(seconds: number, action: () => void): () => void {
  let timer: NodeJS.Timeout;
  const wait = (ms: number): void => {
    const next = ms > LONGEST_TIMER_MS ? (): void => wait(ms - LONGEST_TIMER_MS) : action;
    timer = setTimeout(next, Math.min(ms, LONGEST_TIMER_MS)).unref();
  };
  wait(seconds * 1000);
  return () => clearTimeout(timer);
}
