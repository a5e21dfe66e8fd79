/** How often a closing server looks whether its last request is done. */
const POLL_MS = 10

export async function until(condition: () => boolean): Promise<void> {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, POLL_MS))
}

/** Waits for `work`, but only until `overdue()` is true. */
export async function waitFor(work: unknown, overdue: () => boolean): Promise<void> {
  let isDone = false
  const done = Promise.resolve(work).finally(() => {
    isDone = true
  })
  await Promise.race([done, until(() => isDone || overdue())])
}

/** `overdue`, with a deadline of its own as well. */
export function orAfter(ms: number, overdue: () => boolean): () => boolean {
  const deadline = performance.now() + ms
  return () => overdue() || performance.now() > deadline
}
