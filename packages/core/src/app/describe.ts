/** An app's routes in detail, for a tool that documents them. */

import { encodePath, fillForm, inspectables, planRoute, type Route } from '../engine/internal.ts'
import { type AppRoute, infoOf, type RouteInfo } from './definition.ts'
import { layersOfRoute } from './guards/select.ts'
import { Target } from './http/target.ts'
import type { inspectableOf } from './inspectable.ts'
import type { Mount } from './mounts.ts'

/** A parameter or a wildcard in a path. */
interface PathValue {
  readonly name: string
  readonly isWildcard: boolean
  /** The whole value must fit one of these, if there are any. A string is a word. */
  readonly allowed: readonly (string | RegExp)[]
}

/** A route, with all that runs for it. */
export interface RouteDescription extends RouteInfo, Pick<Route<unknown>, 'constraints'> {
  /** One for each form of its pattern, and none for a RegExp or a function. */
  readonly paths: readonly {
    /** Decoded text, and values. */
    readonly pieces: readonly (string | PathValue)[]
    /** Whether it lacks an optional part. Another route that spells the path out then wins it. */
    readonly isShortened: boolean
    /** The `use` middleware over this path, and then the route's handlers. */
    readonly middleware: readonly object[]
  }[]
  /** Whether `formatError` or `onError` may give its errors another form. */
  readonly hasOwnErrors: boolean
}

/** Stands for any value. No guard's prefix is likely to have it as text. */
const ANY_VALUE = '-0-'

/** Describes each route of an app, mounted ones too. */
export function describeRoutes(app: object): RouteDescription[] {
  const found = inspectables.get(app)?.() as ReturnType<typeof inspectableOf> | undefined
  if (!found) throw new TypeError(`Expected an App, not ${String(app)}.`)
  const { mount } = found
  return mount.app.router.routes.map((route) => {
    const owner = mount.ownerOf(route)
    const hasOwnErrors =
      Boolean(owner.formatError) || owner.lineage.some(({ app }) => app.errorHandler)
    const paths = route.matcher ? [] : pathsOf(route, owner)
    return {
      ...infoOf(route),
      ...(route.constraints && { constraints: route.constraints }),
      paths,
      hasOwnErrors,
    }
  })
}

function pathsOf(route: Route<AppRoute>, owner: Mount): RouteDescription['paths'] {
  const { settings } = owner.lineage[0].app
  const { forms, checks } = planRoute(route.pattern, settings, route.where)
  return forms.map((form, at) => {
    const pieces = form.texts.flatMap((text, at): (string | PathValue)[] => {
      if (at === form.parameters.length) return [text]
      const { name, kind, regex } = form.parameters[at]
      const listed =
        route.where && Object.hasOwn(route.where, name) ? [route.where[name]].flat() : []
      return [
        text,
        {
          name,
          isWildcard: kind === 'wildcard',
          allowed: regex === undefined ? listed : [new RegExp(regex)],
        },
      ]
    })
    const params = Object.fromEntries(
      form.parameters.map(({ name }) => [name, checks.get(name)?.shortest ?? ANY_VALUE]),
    )
    const path = fillForm(form, ({ name }) => encodePath(params[name]))
    const layers = layersOfRoute(owner, { route, params }, new Target(path, settings))
    return { pieces, isShortened: at > 0, middleware: layers.map(({ handler }) => handler) }
  })
}
