/**
 * Express gives each request and response another prototype. Before Node 24, V8 then makes a new hidden
 * class for every field that is added, which is most of what a small app costs. It costs nothing if
 * the server has made them with that prototype.
 */
import type { IncomingMessage, Server, ServerOptions, ServerResponse } from 'node:http'
import { debug, markSeen, wrap } from '../accelerate/hook.ts'
import type { App } from './layers.ts'

const IS_NODE = !('Bun' in globalThis || 'Deno' in globalThis)

/** Later ones gain a tenth, which is not worth relying on their insides. */
export const IS_SLOW_NODE: boolean = IS_NODE && Number.parseInt(process.versions.node, 10) < 24

const VISIT: unique symbol = Symbol('trieway.visit')

/** Of a request that was made with the prototypes of `home`, and its response. */
interface Visit {
  readonly home: App
  /** What `req.app` gives. */
  app: App
}

type Visitor = { [VISIT]?: Visit | undefined }
type Socket = IncomingMessage['socket'] & { server?: Server }

/** Has the server of this request make the next ones, through the fields that hold its options. */
export function adoptServer(app: App, req: { socket?: Socket }): void {
  const server = req?.socket?.server
  if (!server || !isForAppAlone(server, app) || !markSeen(server)) return
  const http = process.getBuiltinModule('node:http')
  const keys = (['IncomingMessage', 'ServerResponse'] as const).map((name) =>
    Object.getOwnPropertySymbols(server).find(
      (key) => key.description === name && Reflect.get(server, key) === http[name],
    ),
  )
  if (keys[0] && keys[1]) {
    const { IncomingMessage, ServerResponse } = classesFor(app)
    Object.assign(server, { [keys[0]]: IncomingMessage, [keys[1]]: ServerResponse })
    debug("The server now makes requests with the app's prototypes.")
  } else debug('The server keeps the classes that it was given for requests.')
}

/** Code that runs without Express must be free to set `req.query` and the like. */
function isForAppAlone(server: Server | undefined, app: App): server is Server {
  return server?.listenerCount('request') === 1 && server.listeners('request')[0] === app
}

export function classesFor(app: App): ServerOptions {
  if (!IS_NODE) return {}
  const { IncomingMessage, ServerResponse } = process.getBuiltinModule('node:http')
  const { request, response } = app
  for (const prototype of [request, response]) showVisitedApp(prototype, app)
  const watched = new WeakSet<Server>()

  function makePlain(req: IncomingMessage & Visitor): void {
    if (req[VISIT]) Object.setPrototypeOf(req, IncomingMessage.prototype)[VISIT] = undefined
  }

  function Request(this: Visitor, socket: Socket, ...rest: []): unknown {
    const server = socket?.server
    if (!server || !(watched.has(server) || watch(server)) || !isForAppAlone(server, app))
      return new IncomingMessage(socket, ...rest)
    this[VISIT] = { home: app, app }
    return Reflect.apply(IncomingMessage, this, [socket, ...rest])
  }

  /** A request for an upgrade has no response, and shows itself only in its event. */
  function watch(server: Server): boolean {
    wrap(server, 'emit', (emit, self, given) => {
      const [event, req] = given as unknown[]
      if (event === 'upgrade' || event === 'connect') makePlain(req as IncomingMessage)
      return Reflect.apply(emit, self, given)
    })
    return watched.add(server).has(server)
  }

  function Response(
    this: ServerResponse & Visitor,
    req: IncomingMessage & Visitor,
    ...rest: []
  ): unknown {
    // Node calls these two before it hands a response over.
    const isStock =
      this.on === ServerResponse.prototype.on && this.emit === ServerResponse.prototype.emit
    if (!isStock || mayGetNodesReply(req)) makePlain(req)
    if (!req[VISIT]) return new ServerResponse(req, ...rest)
    this[VISIT] = req[VISIT]
    return Reflect.apply(ServerResponse, this, [req, ...rest])
  }

  // V8 sizes an object by the fields that the base class sets. Too small a one turns into a hash table.
  Object.setPrototypeOf(Request, IncomingMessage).prototype = request
  Object.setPrototypeOf(Response, ServerResponse).prototype = response
  return { IncomingMessage: Request, ServerResponse: Response } as unknown as ServerOptions
}

/** Node answers by itself with 400, 100 or 417, and 503. No method that the app overrides may run then. */
function mayGetNodesReply({ headers, socket }: IncomingMessage): boolean {
  const isCounted = Boolean((socket as Socket).server?.maxRequestsPerSocket)
  return headers.host === undefined || headers.expect !== undefined || isCounted
}

function showVisitedApp(prototype: object, home: App): void {
  Reflect.defineProperty(prototype, 'app', {
    get(this: Visitor): App {
      return this[VISIT]?.home === home ? this[VISIT].app : home
    },
    set(value) {
      Object.defineProperty(this, 'app', {
        configurable: true,
        enumerable: true,
        writable: true,
        value,
      })
    },
  })
}

/** Lets a request keep its prototypes in a mounted app whose own add nothing but `app`. */
export function spareMountedApp(app: App): void {
  const lendRequest = makeLendable(app, 'request')
  const lendResponse = makeLendable(app, 'response')
  wrap(app, 'handle', (handle, self, given) => {
    const [req, res, done] = given as [Visitor, unknown, ((error: unknown) => void)?]
    const visit = req?.[VISIT]
    if (!visit) return handle.apply(self, given)
    const { request, response } = visit.home
    if (!addsNothing(app.request, request) || !addsNothing(app.response, response))
      return handle.apply(self, given)
    const outer = visit.app
    function leave(error: unknown): void {
      ;(visit as Visit).app = outer
      done?.(error)
    }
    visit.app = app
    lendRequest(request)
    lendResponse(response)
    try {
      return handle.call(self, req, res, done && leave)
    } finally {
      lendRequest(undefined)
      lendResponse(undefined)
    }
  })
}

function addsNothing(prototype: object | null, base: object): boolean {
  if (prototype === base || !prototype) return prototype === base
  return (
    Reflect.ownKeys(prototype).length === 1 && addsNothing(Object.getPrototypeOf(prototype), base)
  )
}

/** Gives a function that sets what the next read of a field gives. That read is Express's. */
function makeLendable(app: App, key: 'request' | 'response'): (lent: object | undefined) => void {
  let own = app[key]
  let lent: object | undefined
  Reflect.defineProperty(app, key, {
    get() {
      const given = lent ?? own
      lent = undefined
      return given
    },
    set(value) {
      own = value
    },
  })
  return (prototype) => {
    lent = prototype
  }
}
