import { Buffer } from 'node:buffer'
import type { Server } from 'node:http'
import zero from '0http'
import FindMyWay, { type HTTPMethod } from 'find-my-way'
import { listenOnNode } from './listen.ts'
import { JSON_TYPE, labelOf, type Start } from './server.ts'

/** 0http's declarations know only its default router, and mistake how it is exported. */
const create = zero as unknown as (config: object) => { server: Server }

const NO_QUERY = {}

/** The default router tries every route in turn, behind a cache that changing URLs defeat. */
export const start: Start = (routes) => {
  const router = FindMyWay({ querystringParser: () => NO_QUERY })
  for (const route of routes) {
    const label = labelOf(route)
    router.on(route.method as HTTPMethod, route.pattern, (_, res, params) => {
      const text = JSON.stringify({ route: label, params })
      res.writeHead(200, { 'content-type': JSON_TYPE, 'content-length': Buffer.byteLength(text) })
      res.end(text)
    })
  }
  // As by default here and in restana, each request is deferred with `setImmediate`.
  return listenOnNode(create({ router, prioRequestsProcessing: true }).server)
}
