/** Lays a table out as a snapshot. */

import type { Route } from '../../engine/base/types.ts'
import type { Candidate } from '../../engine/lookup/candidates.ts'
import type { NameList } from '../../engine/lookup/params.ts'
import { Endpoint, routeOfEndpoint } from '../../engine/lookup/readonly-table.ts'
import type { Runnable } from '../../engine/regex/run.ts'
import { tableOf } from '../../engine/router/router.ts'
import type { MatcherTable } from '../../engine/table/matcher-table.ts'
import type { VariantTable } from '../../engine/table/variant-table.ts'
import type { ReadonlyTree } from '../../engine/tree/read.ts'
import { type Definitions, routerOf, storable } from './definitions.ts'
import { checksumOf, Header, LAYOUT, MAGIC, VERSION } from './format.ts'
import type {
  StoredEndpoint,
  StoredShape,
  StoredTree,
  StoredVariant,
  StoredVariants,
  Summary,
} from './records.ts'

/** The table is built afresh, so that neither removed routes nor lookups leave a trace. */
export function writeSnapshot(definitions: Definitions): Uint8Array<ArrayBuffer> {
  const table = tableOf(routerOf(definitions))
  const records = definitions.map((definition) => JSON.stringify(definition))
  const routeRecords = new Map([...table.routes.keys()].map((route, index) => [route, index + 1]))
  const recordOf = (route: Route<unknown>): number => routeRecords.get(route) as number
  const known = new Map<string, number>()
  const trees: Int32Array[] = []
  let treeWords = 0

  function add(content: unknown): number {
    const text = JSON.stringify(content, storable)
    if (!known.has(text)) known.set(text, records.push(text) - 1)
    return known.get(text) as number
  }

  function storeParams({ names, keepsDots: dots }: NameList): number {
    return add([names, dots && [dots[0], dots[1], runnable(dots[2])]])
  }

  function storeCandidate({
    route,
    names,
    order,
  }: Omit<Candidate<unknown>, 'method'>): [number, number, number] {
    return [recordOf(route), storeParams(table.nameLists.lists[names]), order]
  }

  function storeTree({ arena, checks, uncommon }: ReadonlyTree): StoredTree {
    const from = treeWords
    trees.push(arena.words.subarray(0, arena.top))
    treeWords += arena.top
    const unsafe: StoredTree['unsafe'] = []
    for (const [address, check] of checks) {
      if (check.unsafe) unsafe.push([address, check.unsafe.whole])
    }
    return { from, to: treeWords, uncommon: [...uncommon], unsafe }
  }

  function storeVariants({ byHost, counts, patterns }: VariantTable<unknown>): StoredVariants {
    const byPlace = new Map([...counts.keys()].map((place) => [place, [] as StoredVariant[]]))
    for (const [key, lists] of byHost) {
      for (const [place, list] of lists) {
        for (const one of list) {
          const weight = (one.constraintCount ?? 0) - (one.givesWay ? 0.5 : 0)
          byPlace.get(place)?.push([...storeCandidate(one), key, weight, one.hostNames])
        }
      }
    }
    return {
      places: [...byPlace].map(([place, list]) => [place, add(list)]),
      patterns: patterns && storeTree(patterns),
    }
  }

  function storeMatchers({ shapes, variants }: MatcherTable<unknown>): Summary['matchers'] {
    const distinct = [...new Set(shapes.values())]
    return {
      variants: storeVariants(variants),
      routes: [...shapes].map(([route, shape]) => [recordOf(route), distinct.indexOf(shape)]),
      shapes: distinct.map(({ place, regExp, prefix, gate }) => ({
        place,
        regExp: { ...regExp, check: runnable(regExp?.check) },
        gate: runnable(gate),
        prefix: prefix?.map(({ tree, depth, names }) => ({
          tree: storeTree(tree),
          depth,
          names: storeParams(names),
        })),
      })) as StoredShape[],
    }
  }

  // The endpoints come straight after the routes, and before the records that they refer to.
  const endpointCount = table.endpoints.length / Endpoint.SIZE
  records.length += endpointCount - 1
  for (let id = 1; id < endpointCount; id++) {
    const item = (at: Endpoint): number => table.endpoints[id * Endpoint.SIZE + at] as number
    const route = routeOfEndpoint(table, id)
    const candidate = { route, names: item(Endpoint.NAMES), order: item(Endpoint.ORDER) }
    const stored: StoredEndpoint = [...storeCandidate(candidate), item(Endpoint.NEXT)]
    records[table.routes.size + id] = JSON.stringify(stored)
  }
  const summary: Summary = {
    routeCount: table.routes.size,
    tree: storeTree(table.tree),
    variants: table.variants && storeVariants(table.variants),
    matchers: table.matchers && storeMatchers(table.matchers),
  }
  add(summary)
  return pack(records, definitions.length, trees, treeWords)
}

/** Leaves out what only a builder needs. */
function runnable(check: Runnable | undefined): Runnable | undefined {
  return check && { words: check.words, unsafe: check.unsafe && { whole: check.unsafe.whole } }
}

function pack(
  records: string[],
  definitionCount: number,
  trees: Int32Array[],
  treeWords: number,
): Uint8Array<ArrayBuffer> {
  const encoder = new TextEncoder()
  const texts = records.map((text, index) =>
    encoder.encode(text + (index + 1 === definitionCount ? ']' : ',')),
  )
  const starts = [Header.SIZE * 4 + '['.length]
  for (const [index, text] of texts.entries()) starts.push(starts[index] + text.length)
  const startsAt = Math.ceil(starts[texts.length] / 4)
  const words = new Int32Array(startsAt + starts.length + treeWords)
  const bytes = new Uint8Array(words.buffer)

  bytes.set(encoder.encode('['), Header.SIZE * 4)
  for (const [index, text] of texts.entries()) bytes.set(text, starts[index])
  let at = startsAt
  for (const part of [starts, ...trees]) {
    words.set(part, at)
    at += part.length
  }
  words[Header.MAGIC] = MAGIC
  words[Header.VERSION] = VERSION
  words[Header.LENGTH] = bytes.length
  words[Header.DEFINITIONS_LENGTH] = starts[definitionCount] - Header.SIZE * 4
  words[Header.LAYOUT] = LAYOUT
  words[Header.STARTS] = startsAt
  words[Header.RECORD_COUNT] = records.length
  words[Header.CHECKSUM] = checksumOf(words)
  return bytes
}
