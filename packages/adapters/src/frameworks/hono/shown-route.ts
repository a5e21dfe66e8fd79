/** Shows Hono's middleware the route that our router has matched, and its values. */
import type { Context } from '@trieway/core/app'

type HonoHandler = [handler: unknown, route: object]

/**
 * A router for Hono that gives every handler, each under our route. After `next()`, Hono 4 looks at
 * the last handler's route and Hono 5 at the caller's.
 */
export class RouteShower {
  readonly name = 'Trieway'
  /** Hono asks its router before it first waits, so there is one of these at a time. */
  current: Context<unknown, unknown> | undefined
  readonly #entries: HonoHandler[] = []

  add(_method: string, _path: string, entry: HonoHandler): void {
    this.#entries.push(entry)
  }

  match(): [[HonoHandler, object][]] {
    const c = this.current
    this.current = undefined
    const shown = (route: object): object => ({
      ...route,
      get path() {
        return c?.route?.pattern ?? '/*'
      },
    })
    // Hono decodes the values that it is given.
    const values = Object.entries(Object(c?.params)).map(([name, value]) => [
      name,
      String(value).replaceAll('%', '%25'),
    ])
    const params = Object.assign(Object.create(null), Object.fromEntries(values))
    return [this.#entries.map(([handler, route]) => [[handler, shown(route)], params])]
  }
}

let bridge: object | undefined

/**
 * Each copy of Hono keeps the match under a nameless symbol of its own. Where Trieway is linked from
 * a workspace, the middleware has another copy than we do, so any such symbol gets the match.
 */
export function shareMatch(req: object): void {
  bridge ??= new Proxy(Object.create(Object.getPrototypeOf(req)), {
    get(target, key, receiver) {
      const prototype = Object.getPrototypeOf(target)
      const own =
        isNameless(key) && !(key in prototype) && Reflect.ownKeys(prototype).find(isNameless)
      return Reflect.get(prototype, own || key, receiver)
    },
  })
  Object.setPrototypeOf(req, bridge as object)
}

function isNameless(key: string | symbol): boolean {
  return typeof key === 'symbol' && key.description === undefined
}
