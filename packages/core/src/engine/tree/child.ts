/** Finds a node's text child by the hash of a chunk: up to 16 bytes of one segment. */
import { Char } from '../base/chars.ts'
import { Address, Node, Text, Weight } from '../base/layout.ts'
import { foldAscii } from '../url/key.ts'
import type { Records } from './read.ts'

/** How text is read. In a raw target, a character beyond ASCII equals no byte of a label. */
export const enum Reading {
  KEY,
  RAW,
  RAW_IN_ANY_CASE,
}

const chunk = new Int32Array(Text.CAPACITY / 4)
const chunkBytes = new Uint8Array(chunk.buffer)

/** How many bytes of its label, in whole chunks, the child that `childAt` last gave shares with the text. */
export let sharedLength = 0

/** Copies the chunk that starts at `at`, and gives its size. */
export function loadChunk(text: string, at: number, end: number, reading: Reading): number {
  chunk[0] = chunk[1] = chunk[2] = chunk[3] = 0
  let size = 0
  for (; size < Text.CAPACITY && at + size < end; size++) {
    const byte = byteAt(text, at + size, reading)
    if (endsSegment(byte) && size > 0) break
    chunkBytes[size] = byte
  }
  return size
}

/** Of the chunk that was loaded last. */
export function hashOfChunk(): number {
  const { imul } = Math
  return (
    imul(chunk[0], Weight.A) +
    imul(chunk[1], Weight.B) +
    imul(chunk[2], Weight.C) +
    imul(chunk[3], Weight.D)
  )
}

/** The child whose first chunk the text has at `at`. */
export function childAt(
  { words, bytes }: Records,
  node: number,
  text: string,
  at: number,
  end: number,
  reading: Reading,
): number {
  const slots = words[node + Node.SLOTS]
  if (slots === Address.NONE) return slots
  const size = loadChunk(text, at, end, reading)
  const shift = words[node + Node.SHIFT]
  for (let slot = hashOfChunk() >>> shift; ; slot = (slot + 1) & (-1 >>> shift)) {
    const child = words[slots + slot]
    if (child === Address.NONE) return child
    const label = child + Text.LABEL
    const length = words[child + Text.LENGTH]
    let shared = 0
    if (length === size) {
      const differs =
        (words[label] ^ chunk[0]) |
        (words[label + 1] ^ chunk[1]) |
        (words[label + 2] ^ chunk[2]) |
        (words[label + 3] ^ chunk[3])
      if (differs === 0) shared = size
    } else {
      for (let index = 0; index <= length; index++) {
        const byte = at + index < end ? byteAt(text, at + index, reading) : Char.QUESTION
        const wanted = index < length ? bytes[label * 4 + index] : Char.SLASH
        if (wanted === Char.SLASH && endsSegment(byte)) shared = index
        if (byte !== wanted) break
      }
    }
    sharedLength = shared
    if (shared > 0) return child
  }
}

/** No label has a percent sign, which keys spell out. */
function byteAt(text: string, at: number, reading: Reading): number {
  const char = text.charCodeAt(at)
  if (reading === Reading.KEY) return char
  return char >= Char.ASCII_END ? Char.PERCENT : reading === Reading.RAW ? char : foldAscii(char)
}

function endsSegment(char: number): boolean {
  return char === Char.SLASH || char === Char.QUESTION || char === Char.HASH
}
