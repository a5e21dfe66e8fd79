/** Reads the pathname of a `URLPattern` into parts, as its standard does. */
import { decode } from '../../../engine/url/escapes.ts'
import { refuse } from '../errors.ts'

/** Text alone, or a value between two texts. */
export interface Part {
  readonly prefix: string
  /** An unnamed group has its number. */
  readonly name: string | undefined
  /** A value that has none is one segment. */
  readonly regex: string | undefined
  readonly suffix: string
  readonly modifier: string
  readonly index: number
}

const NAME = /:[\p{ID_Start}$_][\p{ID_Continue}$]*/uy
const TEXT = /(?:\\.|[^:*+?(){}\\])*/sy

export function partsOf(source: string): Part[] {
  const parts: Part[] = []
  let at = 0
  let unnamed = 0

  function take(sticky: RegExp): string {
    sticky.lastIndex = at
    const found = sticky.exec(source)?.[0] ?? ''
    at += found.length
    return found
  }

  function takeText(): string {
    const start = at
    const raw = take(TEXT).replace(/\\(.)/gs, '$1')
    const text = decode(raw, String.fromCodePoint)
    if (text === undefined || /\\|%2f/i.test(raw))
      refuse(source, start, 'Text cannot hold a backslash, "%2F" or a bad escape. Use a group.')
    // URLPattern resolves these in each piece of text, even where a value follows.
    if (/\/\.\.?$/.test(text))
      refuse(source, start, 'URLPattern drops a "/." that ends a text. Put it in a regex.')
    return text
  }

  function takeRegex(): string {
    const start = at
    let depth = 0
    do {
      const token = take(/\\.|./sy)
      if (!token) refuse(source, start, 'This regex is not closed. Add a ")".')
      depth += token === '(' ? 1 : token === ')' ? -1 : 0
    } while (depth > 0)
    return source.slice(start + 1, at - 1)
  }

  function takeValue(): Pick<Part, 'name' | 'regex'> {
    const name = take(NAME).slice(1)
    const regex = source[at] === '(' ? takeRegex() : !name && take(/\*/y) ? '.*' : undefined
    return { name: name || (regex === undefined ? undefined : `${unnamed++}`), regex }
  }

  function addText(prefix: string, index: number): void {
    if (prefix)
      parts.push({ prefix, name: undefined, regex: undefined, suffix: '', modifier: '', index })
  }

  while (at < source.length) {
    const start = at
    const text = takeText()
    const index = at
    if (take(/\{/y)) {
      addText(text, start)
      const group = { prefix: takeText(), ...takeValue(), suffix: takeText() }
      if (!take(/\}/y)) refuse(source, at, 'A group holds text and one value, and ends with "}".')
      parts.push({ ...group, modifier: take(/[?*+]/y), index })
      continue
    }
    const value = takeValue()
    if (!value.name && at < source.length)
      refuse(
        source,
        at,
        `"${source[at]}" means nothing here. Write "\\${source[at]}" for the character.`,
      )
    // A value takes the slash before it along, unless that is escaped.
    const prefix = value.name && /(?<!\\)\/$/.test(source.slice(start, index)) ? '/' : ''
    addText(prefix ? text.slice(0, -1) : text, start)
    if (value.name) parts.push({ prefix, ...value, suffix: '', modifier: take(/[?*+]/y), index })
  }
  return parts
}
