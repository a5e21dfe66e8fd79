import { type ChildProcessByStdio, spawn } from 'node:child_process'
import { createInterface } from 'node:readline'
import type { Readable, Writable } from 'node:stream'
import { fileURLToPath } from 'node:url'
import { RUNTIME_ENV, type Runtime } from './runtimes.ts'
import type { Commands } from './worker.ts'

const WORKER = fileURLToPath(new URL('./worker.js', import.meta.url))

/** A worker process, seen from outside. It is idle between calls. */
export class Lane {
  readonly #child: ChildProcessByStdio<Writable, Readable, null>
  readonly #replies: AsyncIterator<string>
  readonly #ended: Promise<string>

  constructor({ command, flags }: Runtime) {
    const child = spawn(command, [...flags, WORKER], {
      env: RUNTIME_ENV,
      stdio: ['pipe', 'pipe', 'inherit'],
    })
    this.#child = child
    this.#replies = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
    this.#ended = new Promise((resolve) => {
      child.on('error', (error) => resolve(error.message))
      child.on('close', (code, signal) => resolve(`its process ended with ${signal ?? code}`))
    })
    // A broken pipe means that the process has died, and `call` reports how.
    child.stdin.on('error', () => {})
  }

  async call<Name extends keyof Commands>(
    name: Name,
    ...args: Parameters<Commands[Name]>
  ): Promise<Awaited<ReturnType<Commands[Name]>>> {
    this.#child.stdin.write(`${JSON.stringify({ name, args })}\n`)
    const reply = await this.#replies.next()
    if (reply.done) throw new Error(await this.#ended)
    return JSON.parse(reply.value).result
  }

  async close(): Promise<void> {
    this.#child.stdin.end()
    await this.#ended
  }
}
