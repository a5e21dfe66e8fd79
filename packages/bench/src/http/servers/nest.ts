import 'reflect-metadata'
import * as nest from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { accelerate } from '@trieway/adapters/express'
import type { Express } from 'express'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import type { Route } from '../../tables.ts'
import { tuned } from './express.ts'
import { filesOf, HOSTNAME, labelOf, PREFIX, type Start } from './server.ts'

/** The decorators are applied by hand, since the routes come from a table. */
function controllerOf(routes: readonly Route[]): nest.Type {
  const controller = class {}
  for (const [at, route] of routes.entries()) {
    const [key, label] = [`route${at}`, labelOf(route)]
    const descriptor = { value: (params: unknown) => ({ route: label, params }) }
    Object.defineProperty(controller.prototype, key, descriptor)
    const method = nest.RequestMethod[route.method as 'GET']
    const mapping = nest.RequestMapping({ method, path: route.pattern.slice(PREFIX.length) })
    for (const decorate of [mapping, nest.HttpCode(200)])
      decorate(controller.prototype, key, descriptor)
    nest.Param()(controller.prototype, key, 0)
  }
  nest.Controller()(controller)
  return controller
}

function nestWith(prepare: (app: Express) => unknown): Start {
  return async (routes) => {
    const root = class {}
    nest.Module({ controllers: filesOf(mostSpecificFirst(routes)).map(controllerOf) })(root)
    const app = await NestFactory.create(root, { logger: false })
    prepare(tuned(app.getHttpAdapter().getInstance()))
    return (await app.setGlobalPrefix(PREFIX).listen(0, HOSTNAME)).address().port
  }
}

export const start: Start = nestWith(() => {})
export const accelerated: Start = nestWith(accelerate)
