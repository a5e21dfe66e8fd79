import { createServer } from 'node:http'
import express, { type Express, type Router } from 'express'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import type { Route } from '../../tables.ts'
import { listenOnNode } from './listen.ts'
import { filesOf, labelOf, PREFIX, type Start } from './server.ts'

type Prepare = (app: Express) => Express

function addAll(router: Router, routes: readonly Route[], prefix: string): Router {
  for (const route of routes) {
    const label = labelOf(route)
    router[route.method.toLowerCase() as 'get'](route.pattern.slice(prefix.length), (req, res) => {
      res.json({ route: label, params: req.params })
    })
  }
  return router
}

export function tuned(app: Express): Express {
  return app.disable('etag').disable('x-powered-by').enable('case sensitive routing')
}

/** All routes in one stack. */
export function flatWith(prepare: Prepare): Start {
  return (routes) => {
    const app = tuned(express())
    addAll(app, mostSpecificFirst(routes), '')
    return listenOnNode(createServer(prepare(app)))
  }
}

/** A router for each file of routes, all under one prefix. */
export function inFilesWith(prepare: Prepare): Start {
  return (routes) => {
    const app = tuned(express())
    for (const file of filesOf(mostSpecificFirst(routes)))
      app.use(PREFIX, addAll(express.Router({ caseSensitive: true }), file, PREFIX))
    return listenOnNode(createServer(prepare(app)))
  }
}

export const start: Start = flatWith((app) => app)
export const inFiles: Start = inFilesWith((app) => app)
