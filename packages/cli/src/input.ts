import type { Router } from '@trieway/core'
import type { App } from '@trieway/core/app'
import { OrderedTable } from '@trieway/core/inspect'

/** What an input has been read as. */
export interface Input {
  readonly table: Router | App | OrderedTable
  readonly framework?: string | undefined
  /** The titles of a document's deprecated routes. */
  readonly deprecated?: Set<string>
  /** A program and a snapshot have options of their own. */
  readonly takesOptions?: boolean
}

export function ruleOf({ table, framework }: Input): string {
  if (!(table instanceof OrderedTable)) return 'the most specific route wins'
  return `the first match wins${framework ? `, as in ${framework}` : ''}`
}
