import { DEFAULTS } from '../../engine/base/settings.ts'
import { haveSameTests } from '../../engine/lookup/constraints.ts'
import type { Form } from '../../engine/pattern/forms.ts'
import { namesOf } from '../../engine/pattern/parse.ts'
import { type Plan, planRoute, whereOf } from '../../engine/table/plan.ts'
import type { Checks } from '../../engine/tree/segments.ts'
import type { Probe } from './model.ts'
import type { OrderedRoute } from './ordered.ts'
import { type AnyRoute, titleOf } from './subject.ts'
import type { Answer, Surveyed } from './survey.ts'

/** Tells which route of the new table is which of the old. The names of parameters do not count. */
export class Identity {
  readonly #shapes = new Map<AnyRoute, string>()
  readonly #numbers = new Map<AnyRoute | null, number>()
  /** For each table, the whole signatures of its routes. */
  readonly #signatures: Set<string>[]
  readonly #models: Surveyed[]

  constructor(models: Surveyed[]) {
    this.#models = models
    this.#signatures = models.map((model) => {
      for (const route of model.routes.keys()) {
        this.#numbers.set(route, this.#numbers.get(route) ?? this.#numbers.size)
        this.#shapes.set(route, signatureOf(route, model))
      }
      return new Set([...model.routes.keys()].map((route) => this.#shapes.get(route) as string))
    })
  }

  numberOf(route: AnyRoute | null): number | undefined {
    return this.#numbers.get(route)
  }

  /** A route that was only edited stays itself, if it has kept its name, or its pattern with another `where`. */
  areSame(before: AnyRoute | null, after: AnyRoute | null): boolean {
    if (!before || !after) return before === after
    const [was, is] = [this.#shapes.get(before) as string, this.#shapes.get(after) as string]
    if (was === is) return true
    if (
      this.#signatures[1].has(was) ||
      this.#signatures[0].has(is) ||
      before.method !== after.method
    )
      return false
    return (
      titleOf(before) === titleOf(after) ||
      (before.name !== undefined && before.name === after.name)
    )
  }

  /** For one route in both tables. A parameter that has a new name in its old place is the same one. */
  getSameValues(before: AnyRoute, after: AnyRoute, probe: Probe): boolean {
    if (before.pattern === after.pattern) return true
    const [was, is] = [before, after].map((route, at) => ({
      params: this.#models[at].paramsOf(probe, route) ?? {},
      names: namesOf(planOf(route)?.pattern.parameters ?? []),
    }))
    // Two values of the example may be one text, so their places count too.
    const [old, now] = [was, is].map(({ names, params }) => names.filter((name) => name in params))
    return old.every((name, place) => {
      const at = was.names.indexOf(name)
      const heir = is.names.includes(name) || was.names.includes(is.names[at]) ? name : is.names[at]
      const isInPlace = old.length !== now.length || now[place] === heir
      return isInPlace && String(was.params[name]) === String(is.params[heir])
    })
  }

  /** Whether both tables put the same question to the same code, in the same order. */
  decideAlike(was: Answer, is: Answer): boolean {
    const [old, now] = [was, is].map(({ matching }, at) => inOrder(matching, this.#models[at]))
    return (
      old.length === now.length &&
      old.every((before, at) => {
        const after = now[at]
        const isSameCode = typeof before.matcher !== 'function' || before.matcher === after.matcher
        return (
          this.#shapes.get(before) === this.#shapes.get(after) &&
          isSameCode &&
          haveSameTests(before, after)
        )
      })
    )
  }
}

function inOrder(routes: AnyRoute[], { routes: serials }: Surveyed): AnyRoute[] {
  return routes.toSorted((a, b) => (serials.get(a) as number) - (serials.get(b) as number))
}

/** So that a route has one signature under any options. */
const LITERAL = { ...DEFAULTS, allowUnsafeRegex: true, resolveDots: false }

function signatureOf(route: AnyRoute, model: Surveyed): string {
  const host = model.hostPlanOf(route)
  const plan = planOf(route)
  const path = plan?.forms.map((form) => shapeOf(form, plan.checks)) ?? [
    route.pattern,
    whereOf(route),
  ]
  return JSON.stringify([
    route.method,
    path,
    host && shapeOf(host.form, host.checks),
    Object.keys(route.constraints ?? {}).sort(),
  ])
}

/** Most patterns of other frameworks are ours too, so that `/:id` and `/:key` are one. */
function planOf({ matcher, pattern, where }: OrderedRoute): Plan | undefined {
  try {
    return matcher ? undefined : planRoute(pattern, LITERAL, where)
  } catch {
    return undefined
  }
}

function shapeOf({ texts, parameters }: Form, checks: Checks): unknown[] {
  return [texts, parameters.map(({ kind, name }) => [kind, checks.get(name)?.id])]
}
