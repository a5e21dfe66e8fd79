/**
 * Reads the rules in an INI file.
 *
 *   [blog]                      ; sections and comments are skipped
 *   articles/# = "posts?id=*"   ; either side may be quoted
 */
import { refuse } from '../errors.ts'

export interface Rule {
  glob: string
  target: string
  /** Counted from 1. A rule from code has none. */
  line?: number
}

const SKIPPED = /^(?:\[[^\]]*\]\s*)?(?:[;#]|$)/
const QUOTED = /^(["'])(.*?)\1/s
const BARE_GLOB = /^[^=]*/
const BARE_TARGET = /^\S*/
const END_OF_LINE = /^\s*(?:[;#]|$)/
const UNREADABLE = /[\0\ufffd]/

export function readIni(file: string | Uint8Array): Rule[] {
  const text = typeof file === 'string' ? file : new TextDecoder().decode(file)
  return text.split(/\r*\n|\r/).flatMap((raw, at) => {
    // A byte order mark is white space to `trim`.
    const line = raw.trim()
    return SKIPPED.test(line) && !line.includes('\0') ? [] : readRule(line, at + 1)
  })
}

function readRule(text: string, line: number): Rule {
  let at = 0
  const fail = (reason: string, index = at): never => refuse(text, index, `Line ${line}: ${reason}`)
  const skip = (length: number): void => {
    at = text.length - text.slice(at + length).trimStart().length
  }

  function readSide(bare: RegExp, what: string): string {
    const rest = text.slice(at)
    const quoted = QUOTED.exec(rest)
    if (!quoted && /^["']/.test(rest)) fail(`This quote is not closed. Add a ${rest[0]}.`)
    if (/^[\u2018\u2019\u201c-\u201e]/.test(rest))
      fail('This is a typographic quote. Write " instead.')
    const [taken] = quoted ?? (bare.exec(rest) as RegExpExecArray)
    const side = quoted ? quoted[2] : taken.trimEnd()
    if (side === '' || END_OF_LINE.test(rest))
      fail(`The ${what} is missing. Write "/" for the root.`)
    skip(taken.length)
    return side
  }

  if (UNREADABLE.test(text)) {
    const advice = 'Save the file as UTF-8, or decode it and pass its text.'
    fail(`This character cannot be read. ${advice}`, text.search(UNREADABLE))
  }
  const glob = readSide(BARE_GLOB, 'glob')
  if (text[at] !== '=')
    fail('Expected "=". Write a rule as glob = "target", or a comment after ";".')
  skip(1)
  const target = readSide(BARE_TARGET, 'target')
  if (!END_OF_LINE.test(text.slice(at))) {
    fail('Only a comment may follow the target. Quote a target that has spaces.')
  }
  return { glob, target, line }
}
