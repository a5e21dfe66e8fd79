import { createServer } from 'node:http'
import { Router } from '@koa/router'
import Koa from 'koa'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import { listenOnNode } from './listen.ts'
import { labelOf, type Start } from './server.ts'

export function koaWith(prepare: (router: Router) => Router): Start {
  return (routes) => {
    const router = prepare(new Router({ sensitive: true }))
    for (const route of mostSpecificFirst(routes)) {
      const label = labelOf(route)
      router.register(route.pattern, [route.method], (c) => {
        c.body = { route: label, params: c.params }
      })
    }
    return listenOnNode(createServer(new Koa().use(router.routes()).callback()))
  }
}

export const start: Start = koaWith((router) => router)
