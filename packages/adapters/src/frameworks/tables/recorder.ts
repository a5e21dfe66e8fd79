/**
 * Watches a program build its app, since no framework keeps where a route was added, Express hides a
 * mounted app, and a server hides its app. It patches four built-ins that the frameworks call, which
 * works for any version, module format and bundle. So it is only for a process that exists to look.
 */
import { EventEmitter } from 'node:events'
import { type HonoRoute, handlerOf } from './hono.ts'
import { callerOf, type Method, notingControllers, placeOf, setPlace } from './places.ts'

/** It watches from its making until `stop`. */
export class Recorder {
  /** Every app of Hono, and every event emitter that has `use`, in the order of making. */
  readonly apps = new Set<object>()
  /** The lists of routes that Hono has copied into another app. */
  readonly copied = new WeakSet<object>()
  readonly #mounted = new WeakMap<object, object>()
  readonly #honoRoutes = new Map<unknown, [route: HonoRoute, list: unknown[]][]>()
  readonly #undo: (() => void)[] = []
  #lastLayer: object | undefined
  #isBusy = false

  constructor() {
    this.#before(Array.prototype, 'push', (list, [item], patch) =>
      this.#onPush(list as unknown[], item, patch),
    )
    this.#before(
      Object,
      'assign',
      (_, [target]) => has(target, 'routes', 'getPath') && this.apps.add(target as object),
    )
    this.#before(Object, 'defineProperty', (_, [target, key, given]) => {
      const descriptor = given as PropertyDescriptor
      if (target === Reflect && key === 'defineMetadata')
        descriptor.value = notingControllers(descriptor.value)
    })
    this.#before(EventEmitter.prototype, 'on', (emitter) => {
      const app = emitter as EventEmitter
      if (this.apps.has(app) || !('use' in app)) return
      this.apps.add(app)
      // Express emits this right after it has added the layer.
      app.on('mount', () => this.#lastLayer && this.#mounted.set(this.#lastLayer, app))
    })
  }

  /** Takes its patches off. */
  stop(): void {
    for (const undo of this.#undo.splice(0)) undo()
  }

  /** The app that a layer of Express hides. */
  mountedAppOf(layer: object): object | undefined {
    return this.#mounted.get(layer)
  }

  #before(
    owner: object,
    key: string,
    look: (self: unknown, given: unknown[], patch: Method) => unknown,
  ): void {
    const original: Method = Reflect.get(owner, key)
    const recorder = this
    function patch(this: unknown, ...given: unknown[]): unknown {
      if (!recorder.#isBusy) {
        recorder.#isBusy = true
        try {
          look(this, given, patch)
        } finally {
          recorder.#isBusy = false
        }
      }
      return original.apply(this, given)
    }
    Reflect.set(owner, key, patch)
    this.#undo.push(() => Reflect.set(owner, key, original))
  }

  #onPush(list: unknown[], item: unknown, patch: Method): void {
    const isOfHono =
      has(item, 'handler', 'method', 'path') && typeof Object(item).handler === 'function'
    const isOfKoa =
      has(item, 'methods', 'opts', 'stack') ||
      (typeof item === 'function' && this.#isKoasList(list))
    if (!(isOfHono || isOfKoa || has(item, 'handle', 'name'))) return
    const layer = item as object
    this.#lastLayer = layer
    const place =
      (isOfHono && this.#placeInSubApp(layer as HonoRoute, list)) ||
      placeOf(layer) ||
      callerOf(patch)
    setPlace(layer, place)
  }

  #isKoasList(list: unknown[]): boolean {
    for (const app of this.apps) if (Reflect.get(app, 'middleware') === list) return true
    return false
  }

  /** `app.route(path, sub)` adds each route of `sub` anew. */
  #placeInSubApp(route: HonoRoute, list: unknown[]): string | undefined {
    const earlier = this.#honoRoutes.get(handlerOf(route)) ?? []
    this.#honoRoutes.set(handlerOf(route), earlier)
    const [source, from] =
      earlier.findLast(
        ([{ method, path }, other]) =>
          other !== list &&
          method === route.method &&
          route.path.endsWith(path === '/' ? '' : path),
      ) ?? []
    earlier.push([route, list])
    if (from) this.copied.add(from)
    return source && placeOf(source)
  }
}

function has(item: unknown, ...keys: string[]): boolean {
  return typeof item === 'object' && item !== null && keys.every((key) => Object.hasOwn(item, key))
}
