/** An ordered table as an automaton. Every answer of that is confirmed by the route's own matcher. */
import type { Settings } from '../../engine/base/settings.ts'
import type { Params } from '../../engine/base/types.ts'
import { NEVER, tierOf } from '../../engine/lookup/methods.ts'
import { fail } from '../../engine/pattern/parse.ts'
import { type Check, compileCheck } from '../../engine/regex/check.ts'
import { planRoute } from '../../engine/table/plan.ts'
import { Machine, type Node } from './machine.ts'
import { type Probe, UNSAFE } from './model.ts'
import { type OrderedRoute, type OrderedTable, winnerIn } from './ordered.ts'
import type { AnyRoute } from './subject.ts'
import type { Answer, Surveyed } from './survey.ts'

export class OrderedModel implements Surveyed {
  readonly hasOurPrecedence = false
  readonly settings: Settings
  readonly routes: Map<AnyRoute, number>
  readonly machine: Machine<AnyRoute>
  readonly opaque = new Map<AnyRoute, string>()
  readonly #table: OrderedTable
  readonly #checks = new Map<string, Check | undefined>()

  constructor(table: OrderedTable) {
    this.#table = table
    this.settings = table.settings
    this.routes = new Map(table.routes.map((route, at) => [route, at]))
    this.machine = new Machine(table.settings)
    for (const route of table.routes) {
      for (const node of this.#endsOf(route)) {
        node.ends ??= []
        node.ends.push(route)
      }
    }
  }

  hostPlanOf(): undefined {}

  paramsOf({ method, example }: Probe, winner: AnyRoute): Params | undefined {
    return this.#table.match(winner, method, example)
  }

  answer({ method, example }: Probe, routes: OrderedRoute[]): Answer {
    const candidates = routes
      .filter((route) => tierOf(route.method, method) !== NEVER)
      .sort((a, b) => (this.routes.get(a) as number) - (this.routes.get(b) as number))
    const chain = candidates.filter((route) => {
      if (!route.dialect || this.#table.match(route, method, example)) return true
      if (!this.opaque.has(route))
        this.opaque.set(route, `its framework does not match it with ${example}`)
      return false
    })
    const matching = candidates.filter(({ isMiddleware }) => !isMiddleware)
    const winner = winnerIn(chain)
    const contenders = winner ? matching.slice(0, matching.indexOf(winner) + 1) : matching
    return {
      matching,
      chain,
      winner,
      contender: contenders.find((route) => this.opaque.has(route)),
    }
  }

  #endsOf(route: OrderedRoute): Node<AnyRoute>[] {
    const { machine } = this
    const { dialect } = route
    if (!dialect) {
      const { forms, checks } = planRoute(route.pattern, this.settings, route.where)
      for (const { unsafe } of checks.values()) if (unsafe) this.opaque.set(route, UNSAFE)
      return forms.map((form) => machine.reach(form, checks))
    }
    if (dialect.doubt) this.opaque.set(route, dialect.doubt)
    return dialect.forms.map((pieces) =>
      pieces.reduce<Node<AnyRoute>>((node, piece) => {
        if (typeof piece === 'string') return machine.reachText(node, piece)
        const check = this.#checkOf(piece)
        if (!check) this.opaque.set(route, UNSAFE)
        return machine.reachValue(node, dialect.isRaw ? 'raw' : 'regexp', check)
      }, machine.start),
    )
  }

  /** Nothing, if it has no automaton. */
  #checkOf(regExp: RegExp): Check | undefined {
    const key = String(regExp)
    if (this.#checks.has(key)) return this.#checks.get(key)
    try {
      this.#checks.set(
        key,
        compileCheck([regExp], false, (code, reason) => fail({ source: '' }, code, reason, 0)),
      )
    } catch {
      this.#checks.set(key, undefined)
    }
    return this.#checks.get(key)
  }
}
