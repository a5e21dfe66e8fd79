/** `prettyPrint`: the routes as a tree that branches on characters. No lookup uses that tree. */
import type { Registration } from './place.ts'
import { compareDynamicParts } from './precedence.ts'
import { type DynamicPart, idOf, WILDCARD } from './shape.ts'
import type { Route } from './types.ts'

export interface PrintOptions {
  method?: string
  /** When off, a branch with no route is joined to its children. */
  commonPrefix?: boolean
  includeMeta?: boolean | (string | symbol)[]
}

interface Branch {
  label: string
  dynamicPart?: DynamicPart
  texts: Branch[]
  dynamicParts: Branch[]
  wildcard?: Branch
  entries: Registration[]
}

/** The lines that stand for some routes at a label. */
type Describe = (label: string, entries: Registration[]) => string[]
type MetaOf = (route: Route) => object

export function printRoutes(all: Registration[], options: PrintOptions, metaOf: MetaOf): string {
  const entries = all.filter(({ route }) => route.method === (options.method ?? route.method))
  if (entries.length === 0) return '(empty tree)'
  const root = branchOf('')
  reachText(root, '/')
  for (const entry of entries) {
    const { folded: texts, dynamicParts } = entry.shape
    let branch = reachText(root, texts[0].replaceAll('%', '%25'))
    for (const [index, dynamicPart] of dynamicParts.entries()) {
      branch = reachText(
        reachDynamicPart(branch, dynamicPart),
        texts[index + 1].replaceAll('%', '%25'),
      )
    }
    branch.entries.push(entry)
  }
  const top = root.wildcard ? [{ ...root, label: '(empty root node)' }] : root.texts
  const branches = options.commonPrefix === false ? joined(childrenOf(root), '') : top
  return draw(branches, '', (label, here) => describe(label, here, options, metaOf))
}

function branchOf(label: string, dynamicPart?: DynamicPart): Branch {
  return { label, dynamicPart, texts: [], dynamicParts: [], entries: [] }
}

function childrenOf({ texts, dynamicParts, wildcard }: Branch): Branch[] {
  return [...texts, ...dynamicParts, ...(wildcard ? [wildcard] : [])]
}

function reachText(parent: Branch, text: string): Branch {
  if (text === '') return parent
  const at = parent.texts.findIndex(({ label }) => label[0] === text[0])
  if (at < 0) return parent.texts[parent.texts.push(branchOf(text)) - 1]
  const child = parent.texts[at]
  let shared = 1
  while (shared < text.length && child.label[shared] === text[shared]) shared++
  if (shared < child.label.length) {
    parent.texts[at] = { ...branchOf(text.slice(0, shared)), texts: [child] }
    child.label = child.label.slice(shared)
  }
  return reachText(parent.texts[at], text.slice(shared))
}

function reachDynamicPart(parent: Branch, dynamicPart: DynamicPart): Branch {
  if (dynamicPart === WILDCARD) {
    parent.wildcard ??= branchOf(dynamicPart.label, dynamicPart)
    return parent.wildcard
  }
  let branch = parent.dynamicParts.find(
    (other) => idOf(other.dynamicPart as DynamicPart) === idOf(dynamicPart),
  )
  if (!branch) {
    branch = branchOf(dynamicPart.label, dynamicPart)
    parent.dynamicParts.push(branch)
    parent.dynamicParts.sort((a, b) =>
      compareDynamicParts(a.dynamicPart as DynamicPart, b.dynamicPart as DynamicPart),
    )
  } else if (!`|${branch.label}|`.includes(`|${dynamicPart.label}|`))
    branch.label += `|${dynamicPart.label}`
  return branch
}

/** A wildcard loses what leads up to it, as in find-my-way, whose output users keep in snapshots. */
function joined(branches: Branch[], prefix: string): Branch[] {
  return branches.flatMap((branch) => {
    const label = branch.dynamicPart === WILDCARD ? branch.label : prefix + branch.label
    if (branch.entries.length === 0) return joined(childrenOf(branch), label)
    return [{ ...branchOf(label), entries: branch.entries, texts: joined(childrenOf(branch), '') }]
  })
}

function draw(siblings: Branch[], indent: string, linesOf: Describe): string {
  // Also as there: labels that are numbers come first, and of equal labels only the last is shown.
  const branches = Object.values(Object.fromEntries(siblings.map((each) => [each.label, each])))
  const drawn = branches.map((branch, index) => {
    const isLast = index === branches.length - 1
    const inner = indent + (isLast ? '    ' : '│   ')
    const lines = linesOf(branch.label, branch.entries).join(`\n${inner}`)
    return `${indent}${isLast ? '└── ' : '├── '}${lines}\n${draw(childrenOf(branch), inner, linesOf)}`
  })
  return drawn.join('')
}

/** Routes that differ only in their method share their lines. */
function describe(
  label: string,
  entries: Registration[],
  options: PrintOptions,
  metaOf: MetaOf,
): string[] {
  const methodsByDetail = new Map<string, string[]>()
  for (const { route, constraints } of entries) {
    const terms = Object.keys(constraints).length > 0 ? ` ${toJson(constraints)}` : ''
    const detail = [terms, ...metaLines(route, options, metaOf)].join('\n')
    methodsByDetail.set(detail, [...(methodsByDetail.get(detail) ?? []), route.method])
  }
  if (entries.length === 0) return [label]
  return [...methodsByDetail].flatMap(([detail, methods]) =>
    `${label} (${methods.join(', ')})${detail}`.split('\n'),
  )
}

function metaLines(route: Route, { includeMeta }: PrintOptions, metaOf: MetaOf): string[] {
  if (!includeMeta) return []
  const meta = (metaOf(route) ?? {}) as Record<string | symbol, unknown>
  return (Array.isArray(includeMeta) ? includeMeta : Reflect.ownKeys(meta))
    .filter((key) => meta[key] !== undefined && meta[key] !== null)
    .map((key) => `• (${String(key)}) ${toJson(shown(meta[key]))}`)
}

function shown(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(shown)
  if (typeof value === 'function') return `${value.name.replace(/^bound /, '') || 'anonymous'}()`
  return typeof value === 'symbol' ? String(value) : value
}

function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item) => (item instanceof RegExp ? String(item) : item))
}
