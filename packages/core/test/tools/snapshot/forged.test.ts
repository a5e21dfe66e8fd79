// Snapshots that are wrong under a right checksum. A hang ends in the runner's time limit.
// This file overwrites the SIMD walker's memory, so it keeps no router from one case to the next.
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { Automaton, Fork, Leaf, Memory, Node, Root, Text } from '../../../src/engine/base/layout.ts'
import { explain } from '../../../src/engine/lookup/full-search.ts'
import { findAll } from '../../../src/engine/lookup/lookup.ts'
import { childrenOf, forksOf } from '../../../src/engine/tree/read.ts'
import { checksumOf, Header } from '../../../src/tools/snapshot/format.ts'
import { FrozenTable } from '../../../src/tools/snapshot/frozen-table.ts'
import { verifyTree } from '../../../src/tools/snapshot/verify.ts'
import { sample } from '../../support/fuzz.ts'
import { REQUESTS, sampleRouter } from './sample.ts'

const SOUND = new Int32Array(toSnapshot(sampleRouter()).buffer)
const TREES = SOUND[Header.STARTS] + SOUND[Header.RECORD_COUNT] + 1
const SOME_REQUESTS = REQUESTS.filter((_, index) => index % 5 === 0)
const NEIGHBOURS = 4096

function forge(change) {
  const words = SOUND.slice()
  change(words, new Uint8Array(words.buffer))
  words[Header.CHECKSUM] = checksumOf(words)
  return words
}

/** A refusal will do, but not a trap, nor an allocation that the runtime refused. */
function attempt(work) {
  try {
    return work()
  } catch (error) {
    assert.not.instance(error, WebAssembly.RuntimeError)
    assert.not.match(error.message, /array length|allocation|memory|stack/i)
    return undefined
  }
}

const findMatch = (table, ...request) => table.find(...request)

function answersOf(table) {
  return SOME_REQUESTS.map((request) =>
    [findMatch, findAll, explain].map((ask) => attempt(() => ask(table, ...request))),
  )
}

/** The answers must not depend on the memory around the tree, nor change it. */
function checkAlone(table) {
  table.upgrade()
  const { words, simdBase: base } = table.tree.arena
  const memory = new Int32Array(words.buffer)
  const end = base / 4 + words.length
  const sides = [
    memory.subarray(Math.max(base / 4 - NEIGHBOURS, Memory.TREES / 4), base / 4),
    memory.subarray(end, end + NEIGHBOURS),
  ]
  const [first, second] = [0, 0x2f2f2f2f].map((filler) => {
    for (const side of sides) side.fill(filler)
    const answers = answersOf(table)
    assert.ok(sides.every((side) => side.every((word) => word === filler)))
    return JSON.stringify(answers)
  })
  assert.is(first, second)
}

function fuzz(changes, runs, apply) {
  let opened = 0
  const cases = sample(fc.noBias(fc.array(changes, { minLength: 1, maxLength: 3 })), runs)
  for (const list of cases) {
    const words = forge((...views) => {
      for (const change of list) apply(change, ...views)
    })
    const table = attempt(() => new FrozenTable(words))
    if (!table) continue
    opened++
    answersOf(table)
    checkAlone(table)
  }
  assert.ok(opened > cases.length / 20 && opened < cases.length, `${opened} opened`)
}

const anyWord = fc.oneof(
  fc.nat(40),
  fc.nat(SOUND.length - TREES + 99),
  fc.integer(),
  fc.constantFrom(-1, 2 ** 28, 0x3f3f3f3f),
)

test('a forged tree is refused, or is walked to an end within its own memory', () => {
  // Most words are the zeros of empty slots and rows, so as many changes go to the others.
  const places = [...SOUND.keys()]
    .slice(Header.DEFINITIONS_LENGTH)
    .filter((at) => at < Header.SIZE || at >= SOUND[Header.STARTS])
  const place = fc.oneof(
    fc.constantFrom(...places),
    fc.constantFrom(...places.filter((at) => SOUND[at])),
  )
  fuzz(fc.tuple(place, anyWord), 1200, ([at, word], words) => words.fill(word, at, at + 1))
})

test('forged records are refused or harmless, to both readers', () => {
  const bytes = new Uint8Array(SOUND.buffer, 0, SOUND[Header.STARTS] * 4)
  const digits = [...bytes.keys()].filter(
    (at) => at >= Header.SIZE * 4 && /\d/.test(String.fromCharCode(bytes[at])),
  )
  const place = fc.oneof(
    fc.constantFrom(...digits),
    fc.integer({ min: Header.SIZE * 4, max: bytes.length - 4 }),
  )
  const text = fc.constantFrom(...'0123456789-"', '9e9', '1e8')
  fuzz(fc.tuple(place, text), 500, ([at, written], words, changed) => {
    changed.set(new TextEncoder().encode(written), at)
    words[Header.CHECKSUM] = checksumOf(words)
    if (at < Header.SIZE * 4 + SOUND[Header.DEFINITIONS_LENGTH])
      attempt(() => fromSnapshot(changed))
  })
})

test('each thing that a walker relies on is checked', () => {
  const { arena } = new FrozenTable(SOUND).tree
  const sound = arena.words
  const text = childrenOf(arena, 1).find(
    (node) =>
      forksOf(sound, node).length > 1 &&
      sound[forksOf(sound, node)[0] + Fork.PIECE_COUNT] === 2 &&
      sound[forksOf(sound, node)[0] + Fork.PIECES + 3] &&
      sound[forksOf(sound, node)[0] + Node.LEAF],
  )
  const [fork] = forksOf(sound, text)
  const leaf = sound[fork + Node.LEAF]
  const automaton = sound[fork + Fork.PIECES + 3]
  const slots = sound[1 + Node.SLOTS]
  const faults = {
    'a fork that follows itself': [fork + Fork.NEXT, fork],
    'a fork of no kind': [fork + Node.KIND, 9],
    'a lead past the pieces': [fork + Fork.LEAD, 99],
    'a leaf outside': [fork + Node.LEAF, sound.length - 1],
    "another node's answer": [leaf + Leaf.ANSWERS, 6],
    'an empty label': [text + Text.LENGTH, 0],
    'a label with a question mark': [text + Text.LABEL + 1, 0x3f00],
    'a state outside': [automaton + Automaton.START, sound.length],
    'a parameter shorter than empty': [1 + Root.SHORTEST_PARAM, -9],
    'a child outside': [slots + sound.subarray(slots).indexOf(0), -4],
  }
  verifyTree(sound)
  for (const [name, [at, word]] of Object.entries(faults)) {
    assert.throws(() => verifyTree(sound.with(at, word)), /damaged/, name)
  }
})

test.run()
