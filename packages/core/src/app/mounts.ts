/**
 * A mount is one app at one place in the outermost app. An app that is mounted twice has two.
 *
 *   app.use(log)                       mount ""      layers: log
 *   app.mount('/v1', api)                └─ "/v1"    layers: auth, under "/v1/admin"
 *   api.use('/admin', auth)
 */
import type { Route } from '../internal.ts'
import type { AppRoute, Callback, Definition, MountPoint } from './definition.ts'
import { Prefix } from './prefix.ts'

const DEFAULT_BODY_LIMIT = 1024 * 1024

export type Phase = 'pre' | 'use' | 'route'

/** One middleware or handler at its place. */
export interface Layer {
  readonly handler: Callback
  readonly phase: Phase
  readonly mount: Mount
  readonly prefix: Prefix
  /** Whether each request's path must be matched against the prefix. */
  readonly isConditional: boolean
}

export class Mount {
  readonly app: Definition
  readonly prefix: Prefix
  /** Goes before the names of this app's routes in the outermost router. */
  readonly tag: string
  readonly bodyLimit: number
  /** From the outermost mount to this one. */
  readonly lineage: Mount[]
  /** This mount and all within it, outer before inner. */
  readonly family: Mount[]
  /** The `pre` of the whole family. */
  readonly pres: Layer[]
  /** This app's own `use`, in the order added. */
  readonly uses: Layer[]
  readonly #children = new Map<MountPoint, Mount>()

  constructor(app: Definition, parent?: Mount, point?: MountPoint) {
    const { settings } = parent?.lineage[0].app ?? app
    const source = (parent?.prefix.source ?? '') + (point?.prefix ?? '')
    this.app = app
    this.prefix = new Prefix(source, settings)
    this.tag = (parent?.tag ?? '') + (point?.tag ?? '')
    this.bodyLimit = app.bodyLimit ?? parent?.bodyLimit ?? DEFAULT_BODY_LIMIT
    this.lineage = [...(parent?.lineage ?? []), this]
    this.uses = app.uses.map(({ prefix, handler }) =>
      this.layer(handler, 'use', prefix ? new Prefix(source + prefix, settings) : this.prefix),
    )

    for (const inner of app.mountPoints)
      this.#children.set(inner, new Mount(inner.child, this, inner))
    const children = [...this.#children.values()]
    this.family = [this, ...children.flatMap((child) => child.family)]
    const pres = app.pres.map((handler) => this.layer(handler, 'pre'))
    this.pres = pres.concat(children.flatMap((child) => child.pres))
  }

  layer(handler: Callback, phase: Phase, prefix: Prefix = this.prefix): Layer {
    return { handler, phase, mount: this, prefix, isConditional: prefix.source !== '' }
  }

  /** The mount within this one that a route of its router belongs to. */
  ownerOf({ value }: Route<AppRoute>): Mount {
    return value.via.reduce((outer: Mount, point) => outer.#children.get(point) as Mount, this)
  }

  /** All that may run for one of this mount's routes. Most prefixes are decided here, by the pattern. */
  layersOf({ pattern, value }: Route<AppRoute>): Layer[] {
    const sure = (layer: Layer): Layer => ({ ...layer, isConditional: false })
    const uses = this.lineage
      .flatMap((outer) => outer.uses)
      .flatMap((layer) => {
        const covers = layer.prefix === layer.mount.prefix ? 'always' : layer.prefix.covers(pattern)
        return covers === 'never' ? [] : covers === 'always' ? sure(layer) : layer
      })
    return uses.concat(value.handlers.map((handler) => sure(this.layer(handler, 'route'))))
  }
}
