import type { Course, Failure } from '../measure/check.ts'
import { Lane } from '../measure/lane.ts'
import { crash } from '../measure/race.ts'
import { RUNTIMES, type Runtime } from '../measure/runtimes.ts'
import type { HostCommands } from './host.ts'
import type { Burst, GeneratorCommands, Pressure } from './load/generator.ts'
import type { Limit } from './load/pump.ts'
import type { Header, Server } from './servers/server.ts'

const HOST = new URL('./host.js', import.meta.url)
const GENERATOR = new URL('./load/generator.js', import.meta.url)
const BUN = RUNTIMES.find(({ name }) => name === 'bun') as Runtime
const PRODUCTION = { NODE_ENV: 'production' }

/** How long a server's process may take over one command, such as building its app. */
const PATIENCE_MS = 60_000

export interface Setup {
  readonly runtime: Runtime
  readonly course: Course
  /** What middleware must set on every reply. */
  readonly headers?: readonly Header[]
  readonly pressure: Pressure
  readonly onProgress?: (step: string) => void
}

/** A server that is listening, and has passed the check. */
export interface Running {
  readonly host: Lane<HostCommands>
  readonly port: number
  /** From the start of building the app to its first reply. */
  readonly startUpMs: number
}

/** Puts a server out of the run. */
class Disqualified extends Error {
  readonly failure: Failure

  constructor(failure: Failure) {
    super(failure.reason)
    this.failure = failure
  }
}

function passed<T extends { status: 'right' | 'listening' }>(outcome: T | Failure): T {
  if ('reason' in outcome) throw new Disqualified(outcome)
  return outcome
}

/** What to report for an error that a `Rig` threw. */
export function failureOf(error: unknown): Failure {
  return error instanceof Disqualified ? error.failure : crash(error)
}

/** The load generator and the servers, each in a process of its own. */
export class Rig {
  readonly #setup: Setup
  readonly #generator = new Lane<GeneratorCommands>(BUN, GENERATOR)
  readonly #hosts: Lane<HostCommands>[] = []

  private constructor(setup: Setup) {
    this.#setup = setup
  }

  /** Ends every process, however `work` ends. */
  static async use<T>(setup: Setup, work: (rig: Rig) => Promise<T>): Promise<T> {
    const rig = new Rig(setup)
    try {
      await rig.#generator.call('prepare', setup.course)
      return await work(rig)
    } finally {
      await Promise.all([rig.#generator, ...rig.#hosts].map((lane) => lane.close()))
    }
  }

  /** Starts a server and checks its answer to every probe. It is left connected. */
  async start(server: Server): Promise<Running> {
    const { runtime, course, headers = [] } = this.#setup
    const bare = server.yardstick === 'bare'
    const host = new Lane<HostCommands>({ ...runtime, env: PRODUCTION }, HOST, PATIENCE_MS)
    this.#hosts.push(host)
    try {
      await host.call('load', server, course.routes, headers)
      const started = performance.now()
      const { port } = passed(await host.call('start'))
      await this.connect(port, { connections: 1, pipeline: 1 })
      passed(await this.#generator.call('check', 1, bare, headers))
      const startUpMs = performance.now() - started

      await this.connect(port)
      passed(await this.#generator.call('check', course.probes.length, bare, headers))
      return { host, port, startUpMs }
    } catch (error) {
      await host.close()
      throw error
    }
  }

  /** Turns the generator to a server, on new connections: a runtime drops those that sit idle. */
  async connect(port: number, pressure: Pressure = this.#setup.pressure): Promise<void> {
    passed(await this.#generator.call('connect', port, pressure))
  }

  async load(limit: Limit): Promise<Burst> {
    return passed(await this.#generator.call('load', limit))
  }
}
