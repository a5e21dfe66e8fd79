import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { readSettings } from '../src/settings.ts'
import { planRoute } from '../src/table/plan.ts'
import { Arena } from '../src/tree/arena.ts'
import * as layout from '../src/tree/layout.ts'
import { childrenOf, labelByte, labelLength, labelOf, slotFor } from '../src/tree/nodes.ts'
import { Tree } from '../src/tree/tree.ts'

const { CHILD, FORKS, LABEL_CAPACITY, LEAF, NEXT_FORK, NONE, RANK, ROOT } = layout
const settings = readSettings({})

/** Knows which records are in use, and objects to a wrong `free`. */
class AuditedArena extends Arena {
  live = new Map()

  allocate(size) {
    const address = super.allocate(size)
    assert.not(this.live.has(address), 'a record is handed out once')
    this.live.set(address, size)
    return address
  }

  free(address, size) {
    assert.is(this.live.get(address), size, 'a record is freed once, at its own size')
    this.live.delete(address)
    super.free(address, size)
  }
}

function checkNode(arena, node) {
  const { words } = arena
  const children = childrenOf(arena, node)
  assert.ok(labelLength(arena, node) <= LABEL_CAPACITY)
  assert.ok(children.length || words[node + FORKS] || words[node + LEAF], 'a node leads somewhere')
  for (const child of children) {
    assert.ok(labelLength(arena, child) > 0, 'a child has text')
    assert.is(words[slotFor(arena, node, labelByte(arena, child, 0))], child)
    checkNode(arena, child)
  }
  for (let fork = words[node + FORKS]; fork !== NONE; fork = words[fork + NEXT_FORK]) {
    const next = words[fork + NEXT_FORK]
    assert.ok(next === NONE || words[next + RANK] <= words[fork + RANK], 'forks are best first')
    checkNode(arena, words[fork + CHILD])
  }
}

function reach(tree, pattern) {
  const { forms, checks } = planRoute(pattern, settings)
  return { leaf: tree.reachLeaf(forms[0], checks), drop: () => tree.dropLeaf(forms[0], checks) }
}

const segment = fc.oneof(
  fc.stringMatching(/^[a-dq-tA~é-]{1,3}$/),
  fc.constantFrom('a-label-longer-than-a-node', 'a-label-longer-than-another', 'v:p', ':p(\\d+)'),
  fc.constantFrom(':p', ':p.json', ':p(\\w+)'),
)
const patterns = fc.array(
  fc
    .tuple(fc.array(segment, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '/*', '/*/x'))
    .map(([list, end]) => `/${list.map((s, i) => s.replace(':p', `:p${i}`)).join('/')}${end}`),
  { minLength: 1, maxLength: 60, size: 'max' },
)

test('adding and dropping leaves keeps the invariants, and frees all but the header', () => {
  const property = fc.property(patterns, (list) => {
    const arena = new AuditedArena()
    const tree = new Tree(arena, settings)
    const kept = new Map(list.map((pattern) => [reach(tree, pattern).leaf, pattern]))
    for (const [leaf, pattern] of kept) {
      checkNode(arena, arena.words[tree.header + ROOT])
      const found = reach(tree, pattern)
      assert.is(found.leaf, leaf, 'a leaf stays where it is')
      found.drop()
    }
    assert.equal([...arena.live.keys()], [tree.header])
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('releasing a tree frees every record', () => {
  const property = fc.property(patterns, (list) => {
    const arena = new AuditedArena()
    const tree = new Tree(arena, settings)
    for (const pattern of list) reach(tree, pattern)
    tree.release()
    assert.is(arena.live.size, 0)
  })
  fc.assert(property, { seed: 2, numRuns: 100 })
})

test('a label is split for a new route, and joined again when that route goes', () => {
  const arena = new Arena()
  const tree = new Tree(arena, settings)
  const rootLabel = () => labelOf(arena, arena.words[tree.header + ROOT])
  reach(tree, '/users')
  const other = reach(tree, '/usage')
  assert.is(rootLabel(), '/us')
  other.drop()
  assert.is(rootLabel(), '/users')
})

test('a node keeps apart as many children as keys can start with', () => {
  const arena = new Arena()
  const tree = new Tree(arena, settings)
  const chars = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code))
  const astral = Array.from({ length: 64 }, (_, plane) =>
    String.fromCodePoint(plane * 0x4000 + 200),
  )
  const leaves = [...chars, ...astral].map((char) => reach(tree, `/x\\${char}y`).leaf)
  assert.is(new Set(leaves).size, 192)
  checkNode(arena, arena.words[tree.header + ROOT])
})

test.run()
