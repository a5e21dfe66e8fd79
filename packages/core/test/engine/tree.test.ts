import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { Fork, Node, Text } from '../../src/engine/base/layout.ts'
import { readSettings } from '../../src/engine/base/settings.ts'
import { planRoute } from '../../src/engine/table/plan.ts'
import { childAt, Reading } from '../../src/engine/tree/child.ts'
import { childrenOf, forksOf, labelOf } from '../../src/engine/tree/read.ts'
import { Tree } from '../../src/engine/tree/tree.ts'

const settings = readSettings({})

function checkNode(arena, node) {
  const { words } = arena
  const children = childrenOf(arena, node)
  const forks = forksOf(words, node)
  assert.ok(children.length || forks.length || words[node + Node.LEAF], 'a node leads somewhere')
  assert.is(words[node + Node.CHILD_COUNT], children.length)
  for (const child of children) {
    const label = labelOf(arena, child)
    assert.ok(label.length > 0 && label.length <= Text.CAPACITY, 'a label fits its node')
    assert.is(
      childAt(arena, node, label, 0, label.length, Reading.KEY),
      child,
      'a child is found by its label',
    )
  }
  const merits = forks.map((fork) => words[fork + Fork.LEAD] * 2 ** 32 + words[fork + Fork.RANK])
  assert.equal(
    merits,
    merits.toSorted((a, b) => b - a),
    'forks are best first',
  )
  for (const child of children) assert.is(words[child + Node.PARENT], node)
  for (const next of [...children, ...forks]) checkNode(arena, next)
}

function reach(tree, pattern) {
  const { forms, checks } = planRoute(pattern, settings)
  return tree.reach(forms[0], checks)
}

const segment = fc.oneof(
  fc.stringMatching(/^[a-dq-tA~é-]{1,3}$/),
  fc.constantFrom('a-label-longer-than-a-node', 'a-label-longer-than-another', 'v:p', ':p(\\d+)'),
  fc.constantFrom('', '\0', 'a\0', 'fifteen-letters', 'fourteen-chars', 'sixteen-letters!'),
  fc.constantFrom(':p', ':p.json', ':p(\\w+)'),
)
const patterns = fc.array(
  fc
    .tuple(fc.array(segment, { minLength: 1, maxLength: 4 }), fc.constantFrom('', '/*', '/*/x'))
    .map(([list, end]) => `/${list.map((s, i) => s.replace(':p', `:p${i}`)).join('/')}${end}`),
  { minLength: 1, maxLength: 60, size: 'max' },
)

test('adding keeps the invariants', () => {
  const property = fc.property(patterns, (list) => {
    const tree = new Tree(settings)
    const { arena } = tree
    const kept = new Map(list.map((pattern) => [reach(tree, pattern), pattern]))
    checkNode(arena, 1)
    for (const [node, pattern] of kept)
      assert.is(reach(tree, pattern), node, 'a node with a leaf stays where it is')
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('a label is split for a new route', () => {
  const tree = new Tree(settings)
  const { arena } = tree
  const labels = () => childrenOf(arena, 1).map((child) => labelOf(arena, child))
  reach(tree, '/api/users')
  assert.equal(labels(), ['/api/users'])
  reach(tree, '/api/usage')
  assert.equal(labels(), ['/api'])
})

test('a node keeps thousands of children apart', () => {
  const tree = new Tree(settings)
  const { arena } = tree
  const points = Array.from({ length: 3000 }, (_, i) => (i < 128 ? i : i * 300))
  const names = points.filter((point) => point !== 0x2f).map((point) => String.fromCodePoint(point))
  const nodes = names.map((name) => reach(tree, `/x\\${name}y`))
  assert.is(new Set(nodes).size, names.length)
  checkNode(arena, 1)
})

test.run()
