/** Adds and removes the routes that lookup/variants.ts chooses among. */
import { DEFAULTS } from '../base/settings.ts'
import type { Route } from '../base/types.ts'
import { type Candidate, isShortened } from '../lookup/candidates.ts'
import { comesBefore, countConstraints, haveSameTests } from '../lookup/constraints.ts'
import { type HostKey, VariantLists } from '../lookup/variants.ts'
import { namesOf, type Parameter } from '../pattern/parse.ts'
import { Tree } from '../tree/tree.ts'
import { asName } from '../url/host.ts'
import { join, type Query } from '../walk/search.ts'
import type { HostPlan } from './plan-host.ts'

export class VariantTable<T> extends VariantLists<T> {
  declare patterns: Tree | undefined
  /** How many routes each place has. */
  readonly counts = new Map<number, number>()

  /**
   * The nodes of the patterns, by what follows their first label, as long as all are like
   * `:tenant.example.com` or `*.example.com`. Most are, and then a lookup takes half the time.
   */
  #bySuffix: Record<Parameter['kind'], Map<string, number>> | undefined = {
    param: new Map(),
    wildcard: new Map(),
  }

  /** Puts a route in, unless one has its method and constraints. Then it returns that one. */
  add(
    place: number,
    { route, names, order, passes, givesWay = false }: Omit<Candidate<T>, 'method'>,
    host?: HostPlan,
  ): Route<T> | undefined {
    const { method } = route
    const list = this.listOf(this.keyOf(host), place)
    const constraintCount = countConstraints(route)
    // The lookup ranks by these two first, so no other route has a say in this one's place.
    const peers = list.filter(
      (other) => other.method === method && other.constraintCount === constraintCount,
    )
    const lead = (other: Candidate<T>): number => +isShortened(other.order) - +isShortened(order)
    const rival = peers.find(
      (other) => !other.givesWay && !lead(other) && haveSameTests(other.route, route),
    )
    if (rival && !givesWay) return rival.route
    const beaten = peers.find(
      (other) =>
        comesBefore(route, other.route) || (lead(other) > 0 && !comesBefore(other.route, route)),
    )
    const parameters = host?.form.parameters ?? []
    const hostNames = parameters.some(({ kind }) => kind === 'wildcard')
      ? namesOf(parameters)
      : undefined
    const variant = {
      route,
      method,
      names,
      order,
      constraintCount,
      passes,
      givesWay,
      hostNames,
    }
    list.splice(beaten ? list.indexOf(beaten) : list.length, 0, variant)
    this.counts.set(place, (this.counts.get(place) ?? 0) + 1)
    return undefined
  }

  remove(place: number, route: Route<T>, host?: HostPlan): void {
    const list = this.listOf(this.keyOf(host), place)
    const at = list.findIndex((variant) => variant.route === route)
    if (at < 0) return
    list.splice(at, 1)
    this.counts.set(place, (this.counts.get(place) as number) - 1)
  }

  keyOf(host: HostPlan | undefined): HostKey {
    if (!host) return null
    const { form, checks } = host
    if (form.parameters.length === 0) return asName(form.texts[0].slice(1))
    this.patterns ??= new Tree(DEFAULTS, true)
    const node = this.patterns.reach(form, checks)
    const [lead, suffix, more] = form.texts
    if (lead !== '/' || suffix[0] !== '/' || more !== undefined || checks.size > 0)
      this.#bySuffix = undefined
    this.#bySuffix?.[form.parameters[0].kind].set(asName(suffix), node)
    return node
  }

  /** A parameter comes before a wildcard, and a longer suffix before a shorter one. */
  protected override matching(name: string, at: Query<Candidate<T>>['hitsAt']): Candidate<T>[] {
    if (!this.#bySuffix) return super.matching(name, at)
    const { param, wildcard } = this.#bySuffix
    const under = (nodes: Map<string, number>, dot: number): Candidate<T>[] => {
      const node = nodes.get(name.slice(dot))
      return node ? at(node, [name.slice(0, dot)]) : []
    }
    let dot = name.indexOf('.')
    let found = under(param, dot)
    for (; dot > 0 && wildcard.size > 0; dot = name.indexOf('.', dot + 1))
      found = join(found, under(wildcard, dot))
    return found
  }
}
