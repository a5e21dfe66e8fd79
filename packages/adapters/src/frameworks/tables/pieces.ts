/** Cuts a framework's RegExp into text and small regexes, so that routes share their common start. */
import { formsIn, splitEnd } from '../accelerate/outline.ts'
import { tokensOf } from '../regex-source.ts'

export type Piece = string | RegExp

export interface Cut {
  /** Up to the end of what the RegExp takes. */
  readonly body: Piece[]
  /** What may follow in the path. */
  readonly end: Piece[]
}

const ENDS = { nothing: [], slash: [/\/?/], segments: [/(?:\/.*)?/s], anything: [/.*/s] }
const LITERAL = /^(?:[^\\^$.*+?()[\]{}|]|\\[^\w])$/
/** These look at what surrounds them, so a piece cannot hold them. */
const LOOKS_AROUND = /^(?:[$^]|\\[bB])$/
/** No automaton can hold a back-reference, so a route with this piece counts as unknown. */
export const UNKNOWN_PIECE: RegExp = /(.*)\1?/s

/** One for each alternative. Unless `isSensitive`, text is read in any case. */
export function cut(regExp: RegExp, isSensitive: boolean): Cut[] {
  const flags = `${regExp.flags.replace(/[^iuv]/g, '')}s`
  const keepsText = isSensitive || regExp.ignoreCase
  return formsIn(regExp.source).map((form) => {
    const [source, end] = splitEnd(form.replace(/^\^/, ''))
    const body: Piece[] = form[0] === '^' ? [] : [...ENDS.anything]
    for (const item of itemsOf(source)) {
      const isText =
        item.length === 1 && LITERAL.test(item[0]) && (keepsText || !/[a-z]/i.test(item[0]))
      if (!isText)
        body.push(
          item.some((token) => LOOKS_AROUND.test(token))
            ? UNKNOWN_PIECE
            : compile(item.join(''), flags),
        )
      else body.push(`${typeof body.at(-1) === 'string' ? body.pop() : ''}${item[0].at(-1)}`)
    }
    return { body, end: ENDS[end] }
  })
}

function compile(source: string, flags: string): RegExp {
  try {
    return /\\[1-9k]/.test(source) ? UNKNOWN_PIECE : new RegExp(source, flags)
  } catch {
    return UNKNOWN_PIECE
  }
}

/** The tokens of each atom or group, with its quantifier. */
function itemsOf(source: string): string[][] {
  const items: string[][] = []
  let depth = 0
  let isCounting = false
  for (const token of tokensOf(source)) {
    isCounting ||= token === '{'
    if (items.length > 0 && (depth > 0 || isCounting || /^[?*+]$/.test(token)))
      items.at(-1)?.push(token)
    else items.push([token])
    isCounting &&= token !== '}'
    depth += token[0] === '(' ? 1 : token === ')' ? -1 : 0
  }
  return items
}
