/** The streams that a request's handlers have answered with. One may be sent; the rest are released. */
import { openReader, type Reader, type Report, release, type Source, toBytes } from './stream.ts'

/** How long a reply's head waits for the first chunk, and how often it looks for a reason not to. */
const PATIENCE_MS = 1000
const POLL_MS = 50

export class Sources {
  readonly #unsent = new Set<Source>()
  readonly #report: Report
  /** Made while the handler is still running, so a generator sees its AsyncLocalStorage values. */
  readonly #inHandlerContext = captureAsyncContext()

  constructor(report: Report) {
    this.#report = report
  }

  add(source: Source): void {
    if (this.#unsent.has(source)) return
    this.#unsent.add(source)
    // A Node stream that fails before it is read would end the process. Its reader still gets the error.
    if ('on' in source && typeof source.on === 'function') source.on('error', () => {})
  }

  /** Without an argument, all that have not been sent. */
  release(sources: Iterable<Source> = this.#unsent): void {
    for (const source of sources) {
      const isTaken = source instanceof ReadableStream && source.locked
      if (this.#unsent.delete(source) && !isTaken) release(openReader(source), this.#report)
    }
  }

  /**
   * Resolves once the first chunk is there, and rejects if the source fails before that. A client may
   * need the head before anything is streamed, so a quiet source is only waited for while `isDue`
   * says no. That is told whether the usual time has passed.
   */
  async open(source: Source, isDue: (isSlow: boolean) => boolean): Promise<Reader> {
    this.#unsent.delete(source)
    const inner = openReader(source)
    const read: Reader['read'] = () => this.#inHandlerContext(() => inner.read())
    const cancel: Reader['cancel'] = (reason) => this.#inHandlerContext(() => inner.cancel(reason))
    const first = read()
    let timer: ReturnType<typeof setInterval> | undefined
    const due = new Promise<undefined>((resolve) => {
      let polls = 0
      timer = setInterval(
        () => isDue(++polls * POLL_MS >= PATIENCE_MS) && resolve(undefined),
        POLL_MS,
      )
    })
    try {
      const result = await Promise.race([first, due])
      if (result && !result.done) toBytes(result.value)
    } catch (error) {
      release(inner, this.#report, error)
      throw error
    } finally {
      clearInterval(timer)
    }
    const unread = [first]
    return { read: () => unread.pop() ?? read(), cancel }
  }
}

/** A promise's callback runs in the context where it was attached, on every runtime, with no import. */
function captureAsyncContext(): <T>(job: () => T) => Promise<Awaited<T>> {
  const jobs: (() => void)[] = []
  let wake: () => void
  function park(): void {
    new Promise<void>((resolve) => {
      wake = resolve
    }).then(() => {
      park()
      for (const job of jobs.splice(0)) job()
    })
  }
  park()
  return <T>(job: () => T) =>
    new Promise<Awaited<T>>((resolve) => {
      jobs.push(() => resolve((async (): Promise<Awaited<T>> => await job())()))
      wake()
    })
}
