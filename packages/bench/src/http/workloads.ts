import type { Header } from './servers/server.ts'

export interface Workload {
  readonly id: string
  readonly table: string
  /** Each is set by an `async` middleware of its own, which then awaits the rest. */
  readonly headers: readonly Header[]
  /** Whether the routes lie under one prefix, in many short routers or controllers. */
  readonly isInFiles?: boolean
}

export const WORKLOADS: readonly Workload[] = [
  { id: 'routing', table: 'github', headers: [] },
  { id: 'files', table: 'stripe', headers: [], isInFiles: true },
  {
    id: 'middleware',
    table: 'small',
    headers: [
      ['x-request-id', '4200001234'],
      ['x-frame-options', 'DENY'],
      ['cache-control', 'no-store'],
    ],
  },
]
