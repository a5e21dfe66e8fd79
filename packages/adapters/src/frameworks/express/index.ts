import type { ServerOptions } from 'node:http'
import { debug, isSeen, markSeen, warnOfVersion, wrap } from '../accelerate/hook.ts'
import { Reviews } from '../accelerate/reviews.ts'
import type { StackCopy } from '../accelerate/stack-copy.ts'
import {
  type App,
  type ExpressRouter,
  isApp,
  isKnownApp,
  isKnownRouter,
  isRouter,
} from './layers.ts'
import { adoptServer, classesFor, IS_SLOW_NODE, spareMountedApp } from './prototypes.ts'
import { readRouters } from './read.ts'
import { canIndex, hookOn } from './view.ts'

interface Res {
  app?: App
  on?(event: string, listener: () => void): unknown
  listenerCount?(event: string, listener: () => void): number
}

/**
 * Has an app or a Router of Express 4 or 5 skip the layers that cannot match a request, and returns it.
 * Nothing else about it changes. It covers nested routers and mounted apps, and routes may be added
 * before or after.
 */
export function accelerate<Given extends { use: unknown; route: unknown }>(app: Given): Given {
  if (!isApp(app) && !isRouter(app)) {
    throw new TypeError('accelerate() takes an app or a Router of Express, as from express().')
  }
  if (!(isApp(app) ? takeApp(app) : takeRouter(app))) warnOfVersion(app, 'Express', '4 and 5')
  else if (!IS_SLOW_NODE)
    debug(
      'Only listen() and serverOptions() spare the change of prototypes, since it is cheap here.',
    )
  return app
}

/**
 * Options for `createServer` of `node:http` or `node:https`, with which it makes requests as Express
 * wants them. An accelerated app's `listen` uses them, and before Node 24 any server of the app gets them.
 */
export function serverOptions(app: { request: object; response: object }): ServerOptions {
  if (!isApp(app))
    throw new TypeError('serverOptions() takes an app of Express, as from express().')
  return isKnownApp(app) ? classesFor(app) : {}
}

/** These two tell whether its insides are known. */
function takeRouter(router: ExpressRouter): boolean {
  if (!isKnownRouter(router)) return false
  if (!canIndex(router))
    debug('Did not index a router, since its handle() is not that of Express 4.11 or newer.')
  else if (markSeen(router)) hookOn(router).onRequest = follow(() => router)
  return true
}

function takeApp(app: App): boolean {
  if (!isKnownApp(app)) return false
  if (!markSeen(app)) return true
  const onRequest = follow(() => (app.lazyrouter ? app._router : app.router))
  if (IS_SLOW_NODE) spareMountedApp(app)
  wrap(app, 'handle', (handle, self, given) => {
    if (IS_SLOW_NODE) adoptServer(app, given[0] as object)
    onRequest(given[1])
    return handle.apply(self, given)
  })
  // Express hands `this` to createServer, which takes options in that place. Another's `listen` may not.
  if (String(app.listen).includes('createServer(this)'))
    wrap(app, 'listen', (listen, self, given) =>
      listen.apply(classesFor(self), given).on('request', self),
    )
  return true
}

/** Gives a function to call for each request, which keeps the indexes under a router up to date. */
function follow(routerOf: () => unknown): (res: unknown) => void {
  let copy: StackCopy | undefined
  let hasMountedApps = false
  const reviews: Reviews = new Reviews(
    () => {
      const router = routerOf()
      return isKnownRouter(router) && !copy?.equals(router.stack)
    },
    () => {
      copy = readRouters(routerOf() as ExpressRouter, {
        onChange: reviews.hurry,
        onMiddleware({ name, handle }) {
          hasMountedApps ||= name === 'mounted_app'
          if (isApp(handle)) takeApp(handle)
        },
      })
    },
  )
  return (given) => {
    reviews.count()
    const res = given as Res
    // A mounted app is hidden in a closure, and shows itself only when it answers.
    if (hasMountedApps && res?.listenerCount?.('prefinish', takeAnsweringApp) === 0)
      res.on?.('prefinish', takeAnsweringApp)
  }
}

function takeAnsweringApp(this: Res): void {
  const unseen: App[] = []
  let { app } = this
  for (; app && !isSeen(app) && !unseen.includes(app); app = app.parent) unseen.push(app)
  if (app && isSeen(app)) unseen.forEach(takeApp)
}
