// The process that sends the requests, to one server at a time. It always runs on Bun.
import type { Course, Failure } from '../../measure/check.ts'
import { obey } from '../../measure/obey.ts'
import { cpuMs } from '../cpu.ts'
import { type Header, typicalBody } from '../servers/server.ts'
import { Connection } from './connection.ts'
import { faultOf } from './judge.ts'
import { type Limit, type Load, pump } from './pump.ts'
import { Script } from './script.ts'

/** How hard a server is pressed. */
export interface Pressure {
  readonly connections: number
  readonly pipeline: number
}

export interface Burst {
  readonly status: 'right'
  readonly requests: number
  readonly ms: number
  readonly generatorCpuMs: number
}

export type GeneratorCommands = typeof commands

let script: Script
let connections: Connection[] = []
let pipeline = 1
let nextSerial = 0

/** Sends requests, and fails if `judge` finds a fault in any reply. */
async function send(
  limit: Limit,
  judge: (...reply: Parameters<Load['onReply']>) => string | undefined,
): Promise<Burst | Failure> {
  let faults = 0
  let firstFault = ''
  const onReply: Load['onReply'] = (serial, reply) => {
    const fault = judge(serial, reply)
    if (fault !== undefined && faults++ === 0)
      firstFault = `${script.describe(serial)} gave ${fault}`
  }
  const [started, cpuBefore] = [performance.now(), cpuMs()]
  try {
    const requests = await pump({
      ...limit,
      script,
      connections,
      pipeline,
      firstSerial: nextSerial,
      onReply,
    })
    const ms = performance.now() - started
    nextSerial += requests
    if (faults === 0) return { status: 'right', requests, ms, generatorCpuMs: cpuMs() - cpuBefore }
    return {
      status: 'wrong',
      reason: `${firstFault} (${faults} of ${requests} replies were wrong)`,
    }
  } catch (error) {
    commands.disconnect()
    return { status: 'crashed', reason: (error as Error).message }
  }
}

const commands = {
  prepare(course: Course): void {
    script = new Script(course)
  },
  async connect(port: number, pressure: Pressure): Promise<Failure | { status: 'right' }> {
    commands.disconnect()
    pipeline = pressure.pipeline
    try {
      while (connections.length < pressure.connections)
        connections.push(await Connection.open(port))
      return { status: 'right' }
    } catch (error) {
      return { status: 'crashed', reason: `it took no connection: ${(error as Error).message}` }
    }
  },
  /** Reads every reply in full. */
  check: (requests: number, bare: boolean, headers: readonly Header[]): Promise<Burst | Failure> =>
    send({ requests }, (serial, reply) =>
      faultOf(reply, bare ? typicalBody() : script.answerTo(serial), headers),
    ),
  /** Looks only at each reply's status. */
  load: (limit: Limit): Promise<Burst | Failure> =>
    send(limit, (_, { status }) => (status === 200 ? undefined : `status ${status} under load`)),
  disconnect(): void {
    for (const connection of connections) connection.close()
    connections = []
  },
}

await obey(commands)
