/**
 * The engine holds one route for a shape, and Hono any number of handlers. So a route's value is
 * the list of all that share its shape, whatever their methods and their names for its values.
 */
import { type Match, PatternError, Router } from '@trieway/core'
import type { Form } from './parse.ts'
import { toRegExpRoute, toTreeRoutes } from './translate.ts'

/** Hono has cut the query and done its decoding, so these are data. */
const SYNTAX_IN_TARGETS = /[%?#]/
const EACH_SYNTAX_IN_TARGETS = /[%?#]/g

export class Shapes<Entry> {
  readonly #lists = new Map<string, Entry[]>()
  readonly #engine = new Router<Entry[], string>({
    allowUnsafeRegex: true,
    maxUrlLength: Number.MAX_SAFE_INTEGER,
    resolveDots: false,
  })

  /** The lists in which an entry for this form belongs. */
  listsFor(pattern: string, form: Form): Entry[][] {
    const inTree = this.#listsInTree(form)
    if (inTree.length > 0) return inTree
    const { id, matcher } = toRegExpRoute(pattern, form)
    return [this.#listFor(id, (list) => this.#engine.all(matcher, list))]
  }

  /** Values come back as they stand in the path: the engine decodes just what is encoded here. */
  find(given: string): Match<Entry[]>[] {
    const path = given[0] === '/' ? given : `/${given}`
    const target = SYNTAX_IN_TARGETS.test(path)
      ? path.replace(EACH_SYNTAX_IN_TARGETS, encodeURIComponent)
      : path
    return this.#engine.findAll('GET', target, path)
  }

  #listsInTree(form: Form): Entry[][] {
    try {
      return toTreeRoutes(form).map(({ id, pattern, where }) =>
        this.#listFor(id, (list) => this.#engine.all(pattern, list, { where })),
      )
    } catch (error) {
      // It is past a limit of the tree, or has a second spelling of a regex that is there.
      if (error instanceof PatternError) return []
      throw error
    }
  }

  #listFor(id: string, add: (list: Entry[]) => void): Entry[] {
    let list = this.#lists.get(id)
    if (!list) {
      list = []
      add(list)
      this.#lists.set(id, list)
    }
    return list
  }
}
