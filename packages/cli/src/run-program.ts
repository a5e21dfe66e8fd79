/** Runs a user's program until it has built its app. It opens no port. */
import { Server } from 'node:net'
import { resolve } from 'node:path'
import process from 'node:process'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'

/** docs/reference/command.md states these. */
const enum Wait {
  /** For a program that has shown its app, but is still at work. */
  MORE_MS = 1000,
  MOST_MS = 30_000,
}

const NEEDS_TYPESCRIPT =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING))$/

export interface Run {
  exported: { default?: { default?: unknown } }
  /** What would have got the requests of each server. */
  readonly listeners: unknown[]
}

/** `progressOf` tells whether nothing more is needed, or whether there is an app that may yet grow. */
export async function runProgram(
  file: string,
  progressOf: (run: Run) => 'done' | 'begun' | undefined,
): Promise<Run> {
  const run: Run = { exported: {}, listeners: [] }
  let isLoaded = false
  let isIdle = false
  let failure: { cause: unknown } | undefined
  let wake = (): void => {}
  isolate(file, run.listeners)
  const onIdle = (): void => {
    isIdle = true
    wake()
  }
  const onError = (cause: unknown): void => {
    failure ??= { cause }
    wake()
  }
  process.on('beforeExit', onIdle).on('uncaughtException', onError)
  import(pathToFileURL(file).href).then((exported) => {
    run.exported = exported
    isLoaded = true
    wake()
  }, onError)

  try {
    for (let deadline = Date.now() + Wait.MOST_MS; !failure && !isIdle && Date.now() < deadline; ) {
      const progress = progressOf(run)
      if (progress === 'done' && isLoaded) break
      if (progress) deadline = Math.min(deadline, Date.now() + Wait.MORE_MS)
      await new Promise<void>((done) => {
        wake = done
        setTimeout(20, undefined, { ref: false }).then(done)
      })
    }
    // Routes may follow a call of listen().
    await setImmediate()
  } finally {
    process.off('beforeExit', onIdle).off('uncaughtException', onError)
  }
  if (failure) throw explained(failure.cause, file)
  return run
}

function isolate(file: string, listeners: unknown[]): void {
  const address = { address: '127.0.0.1', hostname: '127.0.0.1', family: 'IPv4', port: 0 }
  const { prototype: http } = process.getBuiltinModule('node:http').Server
  for (const prototype of [Server.prototype, http]) {
    prototype.listen = function (this: Server, ...given: unknown[]) {
      listeners.push(...this.listeners('request'))
      const done = given.at(-1)
      if (typeof done === 'function') this.once('listening', done as () => void)
      this.address = () => address
      process.nextTick(() => this.emit('listening'))
      return this
    } as never
  }
  for (const runtime of ['Bun', 'Deno'].map((name) => Reflect.get(globalThis, name))) {
    if (!runtime) continue
    runtime.serve = (options: { fetch?: unknown }, handler = options.fetch ?? options) => {
      listeners.push(handler)
      return {
        ...address,
        addr: address,
        url: new URL('http://127.0.0.1'),
        finished: new Promise(() => {}),
      }
    }
  }
  process.argv.splice(1, Number.POSITIVE_INFINITY, resolve(file))
  process.setSourceMapsEnabled?.(true)
}

function explained(cause: unknown, file: string): unknown {
  if (!NEEDS_TYPESCRIPT.test(Object(cause).code)) return cause
  const ways = 'Compile it, or run the command with Bun, Deno, or tsx: NODE_OPTIONS="--import tsx".'
  return new Error(`Node ${process.versions.node} cannot run the TypeScript in ${file}. ${ways}`, {
    cause,
  })
}
