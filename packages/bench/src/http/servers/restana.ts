import restana from 'restana'
import { decodeParams, mostSpecificFirst } from '../../contestants/assist.ts'
import { keysOf } from '../../tables.ts'
import type { Params } from '../../workloads/workload.ts'
import { listenOnNode } from './listen.ts'
import { labelOf, type Start } from './server.ts'

/** Its router cannot be replaced, nor its cache turned off. The cache serves the static routes. */
export const start: Start = (routes) => {
  const service = restana()
  for (const route of mostSpecificFirst(routes)) {
    const label = labelOf(route)
    const keys = keysOf(route.pattern)
    service[route.method.toLowerCase() as 'get'](route.pattern, (req, res) => {
      // restana merges the params of every route that matches, and decodes none.
      const params: Params = {}
      for (const key of keys) params[key] = req.params[key]
      decodeParams(params, req.originalUrl)
      res.send({ route: label, params })
    })
  }
  return listenOnNode(service.getServer())
}
