import type { Failure } from '../measure/check.ts'
import type { Footprint } from './host.ts'
import { failureOf, Rig, type Setup } from './rig.ts'
import type { Server } from './servers/server.ts'

const INTERVALS = 10

/** What makes `gc()` a global. Bun has `Bun.gc` without one. */
const GC_FLAGS: Record<string, string[]> = {
  node: ['--expose-gc'],
  deno: ['--v8-flags=--expose-gc'],
}

export interface Sample extends Footprint {
  /** How many had been sent since the check. */
  readonly urls: number
}

export interface Soak {
  readonly contestant: Server
  readonly outcome: { readonly status: 'right'; readonly samples: Sample[] } | Failure
}

/** Sends a server `urls` distinct URLs, and weighs it before them and at even intervals. */
export function runSoak(setup: Setup, contestant: Server, urls: number): Promise<Soak> {
  const { name, flags } = setup.runtime
  const runtime = { ...setup.runtime, flags: [...flags, ...(GC_FLAGS[name] ?? [])] }
  return Rig.use({ ...setup, runtime }, async (rig): Promise<Soak> => {
    try {
      const { host } = await rig.start(contestant)
      const samples: Sample[] = [{ urls: 0, ...(await host.call('footprint')) }]
      for (let sent = 0; sent < urls; ) {
        setup.onProgress?.(`${contestant.id}, ${sent} of ${urls} URLs`)
        const requests = Math.min(Math.ceil(urls / INTERVALS), urls - sent)
        sent += (await rig.load({ requests })).requests
        samples.push({ urls: sent, ...(await host.call('footprint')) })
      }
      return { contestant, outcome: { status: 'right', samples } }
    } catch (error) {
      return { contestant, outcome: failureOf(error) }
    }
  })
}
