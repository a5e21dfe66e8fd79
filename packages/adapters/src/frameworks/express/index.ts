import type { RequestListener, Server, ServerOptions } from 'node:http'
import { hasMethods, isSeen, markSeen, warnOfVersion, wrap } from '../accelerate/hook.ts'
import { type ExpressRouter, indexRouter, isKnownLayer, type Layer, type Res } from './router.ts'
import { classesFor, type Prototypes } from './server.ts'

interface App extends Prototypes, RequestListener {
  parent?: App
  /** Express 4 */
  lazyrouter?: unknown
  _router?: unknown
  /** Express 5 */
  router?: unknown
  handle(...given: unknown[]): unknown
  listen(...given: unknown[]): Server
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
  if (!take(app)) warnOfVersion(app, 'Express', '4 and 5')
  return app
}

/**
 * Options for `createServer` of `node:http` or `node:https` that spare Express some work on each
 * request. An accelerated app's `listen` uses them by itself.
 */
export function serverOptions(app: { request: object; response: object }): ServerOptions {
  if (!isApp(app))
    throw new TypeError('serverOptions() takes an app of Express, as from express().')
  return isKnownApp(app) ? classesFor(app) : {}
}

function isApp(given: unknown): given is App {
  return typeof given === 'function' && hasMethods(given, 'handle', 'use', 'set', 'listen')
}

function isRouter(given: unknown): given is ExpressRouter {
  return typeof given === 'function' && hasMethods(given, 'handle', 'use', 'route', 'param')
}

function isKnownApp(app: App): boolean {
  const hasRouter = app.lazyrouter || Object.getOwnPropertyDescriptor(app, 'router')?.get
  return Boolean(hasRouter && app.request && app.response) && !('stack' in app)
}

function isKnownRouter(router: unknown): router is ExpressRouter {
  if (!isRouter(router) || !Array.isArray(router.stack)) return false
  return router.stack.length === 0 || router.stack.some(isKnownLayer)
}

/** Tells whether it is an app or a router whose insides are known. */
function take(given: unknown): boolean {
  if (typeof given === 'function' && isSeen(given)) return true
  if (isApp(given)) {
    const router = routerIfMade(given)
    if (!isKnownApp(given) || (router && !isKnownRouter(router))) return false
    if (markSeen(given)) takeApp(given)
  } else {
    if (!isKnownRouter(given)) return false
    if (markSeen(given)) indexRouter(given, takeNested)
  }
  return true
}

/** Express 5 makes its router at the first read, and only settings from before that count. */
function routerIfMade(app: App): unknown {
  if (app.lazyrouter) return app._router
  try {
    // Making one would ask `this` for the settings, and so throws.
    return Object.getOwnPropertyDescriptor(app, 'router')?.get?.call(undefined)
  } catch {
    return undefined
  }
}

function takeApp(app: App): void {
  wrap(app, 'handle', (handle, self, given) => {
    take(app.lazyrouter ? app._router : app.router)
    return handle.apply(self, given)
  })
  // Express hands `this` to createServer, which takes options in that place. Another's `listen` may not.
  if (!String(app.listen).includes('createServer(this)')) return
  wrap(app, 'listen', (listen, self, given) =>
    listen.apply(classesFor(self), given).on('request', self),
  )
}

/** A mounted app is hidden in a closure, and shows itself only when it answers. */
function takeNested({ name, handle }: Layer, res: Res): void {
  if (name !== 'mounted_app') {
    if ((handle as ExpressRouter | undefined)?.handle) take(handle)
  } else if (res?.listenerCount?.('prefinish', takeAnsweringApp) === 0) {
    res.on?.('prefinish', takeAnsweringApp)
  }
}

function takeAnsweringApp(this: Res): void {
  const unseen: App[] = []
  let app = this.app as App | undefined
  for (; app && !isSeen(app) && !unseen.includes(app); app = app.parent) unseen.push(app)
  if (app && isSeen(app)) unseen.forEach(take)
}
