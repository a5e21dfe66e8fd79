// The process of one server.
import process from 'node:process'
import { type Failure, summarize } from '../measure/check.ts'
import { obey } from '../measure/obey.ts'
import type { Route } from '../tables.ts'
import { cpuMs } from './cpu.ts'
import type { Header, Server, Start } from './servers/server.ts'

/** In bytes. */
export interface Footprint {
  readonly heap: number
  readonly rss: number
}

export type HostCommands = typeof commands

declare const Bun: { gc(synchronously: boolean): void }

let startServer: () => Promise<number>

const commands = {
  /** Apart from `start`, so that the start-up time leaves out loading the framework. */
  async load(
    { module, entry }: Server,
    routes: readonly Route[],
    headers: readonly Header[],
  ): Promise<void> {
    const start: Start = (await import(module))[entry]
    startServer = () => start(routes, headers)
  },
  async start(): Promise<Failure | { status: 'listening'; port: number }> {
    try {
      return { status: 'listening', port: await startServer() }
    } catch (error) {
      return { status: 'refused', reason: summarize(error) }
    }
  },
  cpuMs,
  footprint(): Footprint {
    if ('Bun' in globalThis) Bun.gc(true)
    else (globalThis.gc as () => void)()
    const { heapUsed, rss } = process.memoryUsage()
    return { heap: heapUsed, rss }
  },
}

await obey(commands)
