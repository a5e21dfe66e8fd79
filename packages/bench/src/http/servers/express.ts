import { createServer } from 'node:http'
import express from 'express'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import { listenOnNode } from './listen.ts'
import { labelOf, type Start } from './server.ts'

export const start: Start = (routes) => {
  const app = express().disable('etag').disable('x-powered-by').enable('case sensitive routing')
  for (const route of mostSpecificFirst(routes)) {
    const label = labelOf(route)
    app[route.method.toLowerCase() as 'get'](route.pattern, (req, res) => {
      res.json({ route: label, params: req.params })
    })
  }
  return listenOnNode(createServer(app))
}
