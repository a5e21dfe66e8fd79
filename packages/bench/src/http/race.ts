import type { Failure } from '../measure/check.ts'
import { Random } from '../random.ts'
import type { Burst } from './load/generator.ts'
import { failureOf, Rig, type Running, type Setup } from './rig.ts'
import type { Server } from './servers/server.ts'

export interface Pace {
  /** The warm-up lasts for this many requests a route, within the two times. */
  readonly warmUpPerRoute: number
  readonly warmUpMinMs: number
  readonly warmUpMaxMs: number
  readonly rounds: number
  /** Untimed load before each round, for the new connections and the CPU's caches. */
  readonly leadInMs: number
  readonly roundMs: number
}

export interface Race extends Setup {
  readonly servers: readonly Server[]
  readonly pace: Pace
}

export interface Round extends Burst {
  readonly serverCpuMs: number
}

export interface Timing {
  readonly status: 'right'
  readonly startUpMs: number
  readonly rounds: Round[]
}

export interface Result {
  readonly contestant: Server
  outcome: Timing | Failure
}

/** Checks and warms each server, then lets them take turns under load in shuffled order. */
export function runRace(race: Race): Promise<Result[]> {
  return Rig.use(race, async (rig) => {
    const results: Result[] = []
    const runners: { result: Result; running: Running }[] = []
    for (const contestant of race.servers) {
      race.onProgress?.(`warming up ${contestant.id}`)
      try {
        const running = await rig.start(contestant)
        await warmUp(rig, race)
        const { startUpMs } = running
        const result: Result = { contestant, outcome: { status: 'right', startUpMs, rounds: [] } }
        results.push(result)
        runners.push({ result, running })
      } catch (error) {
        results.push({ contestant, outcome: failureOf(error) })
      }
    }

    const random = new Random(1)
    for (let round = 1; round <= race.pace.rounds; round++) {
      race.onProgress?.(`round ${round} of ${race.pace.rounds}`)
      for (const { result, running } of random.shuffled(runners)) {
        if (result.outcome.status !== 'right') continue
        try {
          result.outcome.rounds.push(await takeTurn(rig, running, race.pace))
        } catch (error) {
          result.outcome = failureOf(error)
          await running.host.close()
        }
      }
    }
    return results
  })
}

async function warmUp(rig: Rig, { pace, course }: Race): Promise<void> {
  const { requests, ms } = await rig.load({ ms: pace.warmUpMinMs })
  const left = Math.max(0, pace.warmUpPerRoute * course.routes.length - requests)
  await rig.load({ requests: left, ms: pace.warmUpMaxMs - ms })
}

/** Nothing is in flight when the CPU time is read, so it covers exactly the requests counted. */
async function takeTurn(rig: Rig, { host, port }: Running, pace: Pace): Promise<Round> {
  await rig.connect(port)
  await rig.load({ ms: pace.leadInMs })
  const before = await host.call('cpuMs')
  const burst = await rig.load({ ms: pace.roundMs })
  return { ...burst, serverCpuMs: (await host.call('cpuMs')) - before }
}
