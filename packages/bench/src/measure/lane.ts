import { type ChildProcess, type ChildProcessByStdio, spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import type { Readable, Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { RUNTIME_ENV, type Runtime } from './runtimes.ts'

/** What a worker can be asked. Arguments and results travel as JSON. */
export type CommandSet = Record<string, (...args: never[]) => unknown>

const running = new Set<ChildProcess>()

// A worker that is stuck in a loop never sees its stdin close.
process.on('exit', () => {
  for (const child of running) child.kill('SIGKILL')
})

/** A worker process, seen from outside. Its script hands its commands to `obey`. */
export class Lane<Commands extends CommandSet> {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>
  readonly #replies: AsyncIterator<string>
  readonly #ended: Promise<string>
  readonly #patienceMs: number | undefined

  /** A call that takes longer than `patienceMs` ends the worker, and throws. */
  constructor({ command, flags, env }: Runtime, script: URL, patienceMs?: number) {
    const child = spawn(command, [...flags, fileURLToPath(script)], {
      env: { ...RUNTIME_ENV, ...env },
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    running.add(child)
    this.#child = child
    this.#patienceMs = patienceMs
    this.#replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
    this.#ended = new Promise<string>((resolve) => {
      child.on('error', (error) => resolve(error.message))
      child.on('close', (code, signal) =>
        resolve(
          child.killed
            ? 'its process stopped answering'
            : `its process ended with ${signal ?? code}`,
        ),
      )
    }).finally(() => running.delete(child))
    // A broken pipe means that the process has died, and `call` reports how.
    child.stdin.on('error', () => {})
  }

  async call<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    this.#child.stdin.write(`${JSON.stringify({ name, args })}\n`)
    const timer = this.#patienceMs && setTimeout(() => this.close(), this.#patienceMs)
    const reply = await this.#replies.next().finally(() => clearTimeout(timer))
    if (reply.done) throw new Error(await this.#ended)
    return JSON.parse(reply.value).result
  }

  async close(): Promise<void> {
    this.#child.kill('SIGKILL')
    await this.#ended
  }
}
