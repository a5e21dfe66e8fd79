import type { App, Middleware } from '@trieway/core/app'
import { actions } from '../described.ts'
import { isRecord } from '../is-record.ts'
import { perform } from './actions.ts'
import {
  ACTIONS,
  type Action,
  type ContextOf,
  type Many,
  type PerAction,
  type ResourceOptions,
} from './options.ts'
import { checkNames, makePlan, type Plan, sources } from './plan.ts'
import { explain } from './refusals.ts'
import { Refusal, type Store } from './store.ts'
import { tagReply } from './tags.ts'

const ROUTES: Record<Action, { method: string; hasKey: boolean }> = {
  list: { method: 'GET', hasKey: false },
  read: { method: 'GET', hasKey: true },
  create: { method: 'POST', hasKey: false },
  update: { method: 'PATCH', hasKey: true },
  replace: { method: 'PUT', hasKey: true },
  delete: { method: 'DELETE', hasKey: true },
}

/** PATCH and PUT are two ways to change a row, so one that has no rules of its own takes the other's. */
const TWINS: Partial<Record<Action, Action>> = { update: 'replace', replace: 'update' }

/** Each action is its `before` middleware and then its handler, for any route to take. */
export interface Resource<State extends object = object>
  extends Readonly<Record<Action, readonly Middleware<State>[]>> {
  /** Adds a route for each of `actions`, at `path` or at `path/:id`. */
  mount<Own extends State, Base extends string>(app: App<Own, Base>, path: string): void
}

/** Handlers that list, read, create, update, replace and delete the rows of a store. */
export function resource<Name extends string, State extends object = object>(
  store: Store<Name>,
  options: ResourceOptions<NoInfer<Name>, State>,
): Resource<State> {
  const given = options as ResourceOptions<string, State>
  const plan = makePlan(store, given)
  const chains = Object.fromEntries(
    ACTIONS.map((action) => [
      action,
      [
        ...(action === 'list' || action === 'delete' ? [] : [tagReply]),
        ...forAction('before', given.before, action),
        handler(action, plan, given),
      ],
    ]),
  ) as Record<Action, Middleware<State>[]>

  const made: Resource<State> = {
    ...chains,
    mount(app, path) {
      const rowPattern = `${path.replace(/\/$/, '')}/:${plan.param}`
      for (const action of plan.actions) {
        const { method, hasKey } = ROUTES[action]
        ;(app as unknown as App<State>).on<string>(
          method,
          hasKey ? rowPattern : path || '/',
          { meta: given.meta },
          chains[action],
        )
      }
    },
  }
  const guardsReading = (['list', 'read'] as const).some(
    (action) =>
      forAction('before', given.before, action).length > 0 ||
      forAction('after', given.after, action).length > 0,
  )
  sources.set(made, { plan, guardsReading })
  return made
}

function handler<State>(
  action: Action,
  plan: Plan,
  options: ResourceOptions<string, State>,
): Middleware<State> {
  const afters = forAction('after', options.after, action)
  const run: Middleware<State> = async (c) => {
    const result = await perform(action, plan, c as ContextOf<never>).catch((error) => {
      throw error instanceof Refusal ? explain(error, plan) : error
    })
    let { data } = result
    for (const after of afters) {
      data = ((await after(data, c as ContextOf<State>)) as typeof data) ?? data
    }
    const isFinal = data === undefined || data instanceof Response || data instanceof Error
    return options.wrap && data && !isFinal ? options.wrap(data, result.paging) : data
  }
  actions.set(run, { action, plan, wrap: options.wrap, hasAfter: afters.length > 0 })
  return run
}

function forAction<F>(option: string, given: PerAction<F> | undefined, action: Action): F[] {
  if (given === undefined) return []
  const byName = (isRecord(given) ? given : { all: given }) as Record<string, Many<F>>
  checkNames(`A key of "${option}"`, Object.keys(byName), ['all', ...ACTIONS])
  const own = action in byName ? action : (TWINS[action] ?? action)
  const found = ['all', own].flatMap((name) => (name in byName ? byName[name] : []))
  if (found.some((item) => typeof item !== 'function')) {
    throw new TypeError(`"${option}" takes functions, for all actions or by action.`)
  }
  return found
}
