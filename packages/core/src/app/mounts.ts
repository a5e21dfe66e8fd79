/**
 * A mount is one app at one place in the outermost app. An app that is mounted twice has two.
 *
 *   app.use(log)                       mount ""      layers: log
 *   app.mount('/v1', api)                └─ "/v1"    layers: auth, under "/v1/admin"
 *   api.use('/admin', auth)
 *
 * An app only grows, so a mount catches up with it when it is read, and nothing is laid out twice.
 */
import type { Params, Route, Settings } from '../engine/internal.ts'
import type { AppRoute, Callback, Definition, MountPoint } from './definition.ts'
import type { Origins } from './guards/origins.ts'
import { Prefix } from './guards/prefix.ts'
import { PrefixIndex } from './guards/prefix-index.ts'

const DEFAULT_BODY_LIMIT = 1024 * 1024

/** A hook is code that gets a context but no `next`. */
export type Phase = 'pre' | 'use' | 'route' | 'hook'

/** One middleware or handler at its place. */
export interface Layer {
  readonly handler: Callback
  readonly phase: Phase
  readonly mount: Mount
  readonly prefix: Prefix
  /** What the prefix has captured of one request's path, unless the route is known to have the same. */
  readonly captured: Params | undefined
  /** How many apps its own had mounted when it was added. */
  readonly mountsBefore: number
}

export class Mount {
  readonly app: Definition
  readonly prefix: Prefix
  /** Goes before the names of this app's routes in the outermost router. */
  readonly tag: string
  /** Its place among the mounts of the app around it. */
  readonly position: number
  /** The next three options are its app's, or else those of the app around it. */
  readonly bodyLimit: number
  readonly formatError: Callback | undefined
  readonly origins: Origins
  readonly hookLayer: Layer
  /** From the outermost mount to this one. */
  readonly lineage: Mount[]
  /** The settings of the outermost app. */
  readonly #settings: Settings
  #uses: PrefixIndex<Layer> | undefined
  #inner: PrefixIndex<Mount> | undefined
  readonly #byPosition: Mount[] = []

  constructor(app: Definition, outer?: Mount, point?: MountPoint) {
    this.app = app
    this.lineage = [...(outer?.lineage ?? []), this]
    this.#settings = this.lineage[0].app.settings
    this.prefix = new Prefix((outer?.prefix.source ?? '') + (point?.prefix ?? ''), this.#settings)
    this.tag = (outer?.tag ?? '') + (point?.tag ?? '')
    this.position = point?.position ?? 0
    this.bodyLimit = app.options.bodyLimit ?? outer?.bodyLimit ?? DEFAULT_BODY_LIMIT
    this.formatError = app.options.formatError ?? outer?.formatError
    this.origins = app.options.origins ?? outer?.origins ?? []
    this.hookLayer = this.layer(() => {}, 'hook')
  }

  /** This app's own `use`. */
  get uses(): PrefixIndex<Layer> {
    this.#uses ??= new PrefixIndex(this.prefix, this.#settings)
    for (const { prefix, handler, mountsBefore } of this.app.uses.slice(this.#uses.size)) {
      const own = prefix ? new Prefix(this.prefix.source + prefix, this.#settings) : this.prefix
      this.#uses.add({ ...this.layer(handler, 'use', mountsBefore), prefix: own })
    }
    return this.#uses
  }

  /** The apps that this one mounts. */
  get inner(): PrefixIndex<Mount> {
    this.#inner ??= new PrefixIndex(this.prefix, this.#settings)
    for (const point of this.app.mountPoints.slice(this.#inner.size))
      this.#inner.add(this.#at(point))
    return this.#inner
  }

  get pres(): Layer[] {
    return this.app.pres.map(({ handler, mountsBefore }) =>
      this.layer(handler, 'pre', mountsBefore),
    )
  }

  layer(handler: Callback, phase: Phase, mountsBefore = Number.POSITIVE_INFINITY): Layer {
    return { handler, phase, mount: this, prefix: this.prefix, captured: undefined, mountsBefore }
  }

  /** The mount within this one that a route of its router belongs to. */
  ownerOf({ value }: Route<AppRoute>): Mount {
    return value.via.reduce((outer: Mount, point) => outer.#at(point), this)
  }

  #at(point: MountPoint): Mount {
    this.#byPosition[point.position] ??= new Mount(point.child, this, point)
    return this.#byPosition[point.position]
  }
}
