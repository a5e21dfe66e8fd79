import type { Route } from '../../tables.ts'
import type { Params } from '../../workloads/workload.ts'

export const HOSTNAME = '127.0.0.1'
/** What the routes of a workload in files start with. */
export const PREFIX = '/api'
export const JSON_TYPE = 'application/json; charset=utf-8'

/** What every request is answered with, as JSON. */
export interface Body {
  readonly route: string
  readonly params: Params
}

/** Builds an app, and gives the free port of `HOSTNAME` that it took. To throw is to refuse. */
export type Start = (routes: readonly Route[], headers: readonly Header[]) => Promise<number>

/** For each of these, an app has one middleware that sets it. */
export type Header = readonly [name: string, value: string]

/** Plain data, so that it can be sent to the one process that loads this framework. */
export interface Server {
  readonly id: string
  readonly name: string
  /** A run fails if one of ours is wrong. The bare server is ours too. */
  readonly side: 'ours' | 'peer'
  /** Set on those that others are compared with. Where several share one, the best counts. */
  readonly yardstick?: 'bare' | 'framework'
  /** Whether it runs the workload with middleware too. */
  readonly hasMiddleware?: boolean
  /** Whether it runs no other, since it differs from another server only in that. */
  readonly needsMiddleware?: boolean
  /** Whether it runs the workload in files, and no other. */
  readonly isInFiles?: boolean
  readonly runtimes: readonly string[]
  /** The URL of a module, and the name under which it exports a `Start`. */
  readonly module: string
  readonly entry: string
}

const ROUTES_A_FILE = 20

export function filesOf(routes: readonly Route[]): Route[][] {
  const count = Math.ceil(routes.length / ROUTES_A_FILE)
  return Array.from({ length: count }, (_, at) =>
    routes.slice(at * ROUTES_A_FILE, (at + 1) * ROUTES_A_FILE),
  )
}

export function labelOf({ method, pattern }: Route): string {
  return `${method} ${pattern}`
}

/** The bare server's answer to everything: as long as the mean answer on the GitHub table. */
export function typicalBody(): Body {
  return {
    route: 'GET /repos/:owner/:repo/hooks/:hook_id',
    params: { owner: 'harbor-fern', repo: 'quartz', hook_id: '4200001234' },
  }
}
