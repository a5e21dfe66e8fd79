/**
 * A scope is one app at one place in the outermost app. An app that is mounted twice has two.
 *
 *   app.use(log)                       scope ""      steps: log
 *   app.mount('/v1', api)                └─ "/v1"    steps: auth, under "/v1/admin"
 *   api.use('/admin', auth)
 */
import type { Params, Route } from '../index.ts'
import type { Settings } from '../settings.ts'
import { Prefix } from './prefix.ts'
import type { Entry, Mount, Site } from './site.ts'
import type { Middleware } from './types.ts'

const DEFAULT_BODY_LIMIT = 1024 * 1024

export type Phase = 'pre' | 'use' | 'route'

/** One function at its place. */
export interface Step {
  readonly handler: Middleware
  readonly phase: Phase
  readonly scope: Scope
  readonly prefix: Prefix
  /** What its prefix captured, if the route's params may not say the same. */
  readonly params?: Params
}

/** What may run for a route. */
export interface Chain {
  /** The layout that it was made for. */
  readonly root: Scope
  readonly scope: Scope
  readonly steps: Step[]
  /** Those of the steps that run only if the path turns out to lie under their prefix. */
  readonly unsure: Set<Step> | undefined
}

export class Scope {
  readonly site: Site
  readonly prefix: Prefix
  /** Goes before the names of this app's routes in the outermost router. */
  readonly tag: string
  readonly bodyLimit: number
  /** From the outermost scope to this one. */
  readonly lineage: Scope[]
  /** This scope and all within it, outer before inner. */
  readonly family: Scope[]
  /** The `pre` of the whole family. */
  readonly pres: Step[]
  /** This app's own `use`, in the order added. */
  readonly uses: Step[]
  readonly hasAfterHooks: boolean
  readonly #children = new Map<Mount, Scope>()

  constructor(site: Site, parent?: Scope, mount?: Mount) {
    const settings: Settings = (parent?.lineage[0].site ?? site).settings
    const source = (parent?.prefix.source ?? '') + (mount?.prefix ?? '')
    this.site = site
    this.prefix = new Prefix(source, settings)
    this.tag = (parent?.tag ?? '') + (mount?.tag ?? '')
    this.bodyLimit = site.bodyLimit ?? parent?.bodyLimit ?? DEFAULT_BODY_LIMIT
    this.lineage = [...(parent?.lineage ?? []), this]
    this.uses = site.uses.map(({ prefix, handler }) =>
      this.step(handler, 'use', prefix ? new Prefix(source + prefix, settings) : this.prefix),
    )

    for (const inner of site.mounts) this.#children.set(inner, new Scope(inner.site, this, inner))
    const children = [...this.#children.values()]
    this.family = [this, ...children.flatMap((child) => child.family)]
    const pres = site.pres.map((handler) => this.step(handler, 'pre'))
    this.pres = pres.concat(children.flatMap((child) => child.pres))
    this.hasAfterHooks = this.family.some((scope) => scope.site.afterHooks.length > 0)
  }

  step(handler: Middleware, phase: Phase, prefix: Prefix = this.prefix): Step {
    return { handler, phase, scope: this, prefix }
  }

  /** To be called on the outermost scope. */
  chainOf({ pattern, value: entry }: Route<Entry>): Chain {
    if (entry.chain?.root === this) return entry.chain
    const scope = entry.via.reduce(
      (outer: Scope, mount) => outer.#children.get(mount) as Scope,
      this,
    )
    const steps: Step[] = []
    let unsure: Set<Step> | undefined
    for (const step of scope.lineage.flatMap((outer) => outer.uses)) {
      const covers = step.prefix === step.scope.prefix ? 'always' : step.prefix.covers(pattern)
      if (covers !== 'never') steps.push(step)
      if (covers === 'maybe') unsure = (unsure ?? new Set()).add(step)
    }
    for (const handler of entry.handlers) steps.push(scope.step(handler, 'route'))
    entry.chain = { root: this, scope, steps, unsure }
    return entry.chain
  }
}
