/** Draws routes as a tree of their segments. */

import type { Route } from '../base/types.ts'
import { parsePattern } from '../pattern/parse.ts'
import { labelOf, withoutLabel } from '../table/compile-matcher.ts'

interface Branch {
  routes: Route<unknown>[]
  children: Map<string, Branch>
}

export function printRoutes(routes: Route<unknown>[]): string {
  const root: Branch = { routes: [], children: new Map() }
  for (const route of routes) {
    let branch = root
    for (const segment of segmentsOf(route)) {
      const child = branch.children.get(segment) ?? { routes: [], children: new Map() }
      branch.children.set(segment, child)
      branch = child
    }
    branch.routes.push(route)
  }
  return draw(root, '').join('\n')
}

/** Cuts the pattern as written, at each slash that is not in a group or a regex. */
function segmentsOf(route: Route<unknown>): string[] {
  const source = withoutLabel(route)
  const segments: string[] = []
  let from = 0
  for (const part of source ? parsePattern(source).parts : []) {
    if (part.kind !== 'text') continue
    for (const slash of part.text.matchAll(/\//g)) {
      segments.push(source.slice(from, part.index + slash.index))
      from = part.index + slash.index
    }
  }
  segments.push(source.slice(from), route.matcher ? labelOf(route.matcher) : '')
  return segments.filter(Boolean)
}

function draw({ children }: Branch, indent: string): string[] {
  return [...children].flatMap(([segment, first], index) => {
    let label = segment
    let branch = first
    while (branch.routes.length === 0 && branch.children.size === 1) {
      const [[more, only]] = branch.children
      label += more
      branch = only
    }
    const [joint, rail] = index === children.size - 1 ? ['└─ ', '   '] : ['├─ ', '│  ']
    const line = `${indent}${joint}${label}  ${branch.routes.map(describe).join(', ')}`
    return [line.trimEnd(), ...draw(branch, indent + rail)]
  })
}

function describe({ method, name, where, constraints }: Route<unknown>): string {
  const notes = [
    ...(name === undefined ? [] : [JSON.stringify(name)]),
    ...Object.entries(where ?? {}).map(([key, given]) => `:${key}=${[given].flat().join('|')}`),
    ...Object.entries(constraints ?? {}).map(([key, given]) => {
      const value = typeof given === 'object' ? given.value : given
      return value === undefined || typeof value === 'function' ? key : `${key}=${String(value)}`
    }),
  ]
  return notes.length > 0 ? `${method} (${notes.join(' ')})` : method
}
