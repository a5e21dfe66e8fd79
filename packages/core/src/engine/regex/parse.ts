/**
 * Reads the structure of a regex that the runtime has already accepted.
 *
 * An atom, such as `x`, `\d` or `[^a-f]`, stays a native `RegExp`. It is only asked about single
 * characters, while the automaton is built, so classes and flags mean just what JavaScript says.
 */
import { MAX_REGEX_DEPTH } from '../base/limits.ts'
import type { Fail } from '../pattern/error.ts'

export type Anchor = '^' | '$' | '\\b' | '\\B'

export type Expression =
  | { kind: 'atom'; atom: RegExp }
  | { kind: 'anchor'; anchor: Anchor; word: RegExp }
  | { kind: 'sequence'; items: Expression[] }
  /** `group` numbers the groups that capture, from 0. Those in a repeat start at `firstGroup`. */
  | { kind: 'choice'; items: Expression[]; group?: number }
  | {
      kind: 'repeat'
      item: Expression
      min: number
      max: number
      lazy: boolean
      firstGroup: number
    }

/** Returns the offending syntax, as a string, if the regex has no automaton. */
export function parseRegex(
  { source, flags, unicode }: RegExp,
  atomOf: (source: string, flags: string) => RegExp,
  fail: Fail,
): Expression | string {
  let at = 0
  let groups = 0
  let irregular = flags.includes('v') ? 'The flag v' : ''

  function take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = at
    const found = sticky.exec(source)
    if (found) at = sticky.lastIndex
    return found
  }

  function readChoice(depth: number, group?: number): Expression {
    if (depth > MAX_REGEX_DEPTH) fail('LIMIT', `A regex may nest ${MAX_REGEX_DEPTH} groups deep.`)
    const options: Expression[] = []
    do {
      const items: Expression[] = []
      while (!irregular && at < source.length && source[at] !== '|' && source[at] !== ')') {
        items.push(readRepeat(depth))
      }
      options.push({ kind: 'sequence', items })
    } while (!irregular && source[at++] === '|')
    return { kind: 'choice', items: options, group }
  }

  function readItem(depth: number): Expression {
    const open = take(/\((?!\?)|\(\?:|\(\?<[^=!][^>]*>/y)
    if (open) return readChoice(depth + 1, open[0] === '(?:' ? undefined : groups++)
    const anchor = take(/[$^]|\\[bB]/y)?.[0] as Anchor | undefined
    if (anchor) return { kind: 'anchor', anchor, word: atomOf('\\w', flags) }
    // Lookaround, flag groups, back-references, and a `\c` that is not a control escape.
    const other = take(/\(\?<?.|\\(?:[1-9k]|c(?![A-Za-z]))/y)
    if (other) {
      irregular = `"${other[0]}"`
      return { kind: 'sequence', items: [] }
    }
    const wide = unicode && take(/\\[pPu]\{.*?\}|\\ud[89ab]\w\w\\ud[c-f]\w\w/iy)
    const [atom] = (wide ||
      take(
        /\[(?:\\.|[^\]\\])*\]|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c.|0[0-7]{0,2}|.)|./suy,
      )) as string[]
    return { kind: 'atom', atom: atomOf(atom, flags) }
  }

  function readRepeat(depth: number): Expression {
    const firstGroup = groups
    const item = readItem(depth)
    const quantifier = take(/(?:([*+?])|\{(\d+)(,?)(\d*)\})(\?)?/y)
    if (!quantifier) return item
    const [, sign, from, comma, to, lazy] = quantifier
    const min = Number(sign ? sign === '+' : from)
    const max = sign === '?' ? 1 : sign || comma ? Number(to || Infinity) : min
    return { kind: 'repeat', item, min, max, lazy: Boolean(lazy), firstGroup }
  }

  const expression = readChoice(0)
  return irregular || expression
}
