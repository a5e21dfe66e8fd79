import { createServer, type ServerOptions } from 'node:http'
import express, { type Express } from 'express'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import { listenOnNode } from './listen.ts'
import { labelOf, type Start } from './server.ts'

/** `prepare` may change the app, and gives the options of its server. */
export function expressWith(prepare: (app: Express) => ServerOptions): Start {
  return (routes) => {
    const app = express().disable('etag').disable('x-powered-by').enable('case sensitive routing')
    for (const route of mostSpecificFirst(routes)) {
      const label = labelOf(route)
      app[route.method.toLowerCase() as 'get'](route.pattern, (req, res) => {
        res.json({ route: label, params: req.params })
      })
    }
    return listenOnNode(createServer(prepare(app), app))
  }
}

export const start: Start = expressWith(() => ({}))
