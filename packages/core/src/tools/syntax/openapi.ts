import type { Token } from '../../engine/pattern/write.ts'
import { decode } from '../../engine/url/escapes.ts'
import { checkString, refuse, refuseDoubtful } from './errors.ts'
import { writePattern } from './write.ts'

const TEXT = /^(?:(?:%[\da-f]{2})+|.)/isu
const BRACED = /^\{[^{}/]*\}/
/** The operators of RFC 6570, as in `{+path}`, and a greedy `{proxy+}` or `{name=*}`. */
const OPERATOR = /^[+#.;?&]|[+*]$|=/
/** `('{key}')`, `({id})` or `(a={a},b='{b}')`. A count in a regex, as in `(\d{2})`, starts with a digit. */
const ODATA_KEY = /^\((?:(?:@?\w+=)?\w*'?\{[A-Za-z_][\w-]*\}'?,?)+\)/
const PARENTHESES = /\\.|\[(?:\\.|[^\]\\])*\]|([()])/gs

interface Read {
  token: Token
  end: number
}

/** Converts an OpenAPI path. As in iopa-router, a `(regex)` and a `?` may follow a `{name}`. */
export function fromOpenApi(path: string): string {
  checkString(path, 'An OpenAPI path')
  if (path[0] !== '/') refuse(path, 0, 'An OpenAPI path starts with "/". Add one.')
  const tokens: Token[] = []
  for (let at = 0; at < path.length; ) {
    const { token, end } = path[at] === '{' ? readParam(path, at) : readText(path, at)
    tokens.push(token)
    at = end
  }
  return writePattern(path, tokens)
}

/** OpenAPI paths are percent-encoded, and patterns are not. */
function readText(path: string, index: number): Read {
  const [raw] = TEXT.exec(path.slice(index)) as RegExpExecArray
  if (raw === '}') refuse(path, index, 'No "{" opens this "}". Write "%7D" for the character.')
  if (raw === '?' || raw === '#') {
    const advice = `Cut the path here, or write "${encodeURIComponent(raw)}" for the character.`
    refuseDoubtful(path, index, `A route matches the path alone. ${advice}`)
  }
  const text = raw === '%' ? raw : decode(raw, String.fromCodePoint)
  if (text === undefined) refuse(path, index, 'This is not UTF-8. Write "%25" for a percent sign.')
  if (text !== raw && text.includes('/')) {
    refuse(path, index, 'Text cannot match an encoded slash. Use a parameter for this segment.')
  }
  return { token: { kind: 'text', text, index }, end: index + raw.length }
}

function readParam(path: string, index: number): Read {
  const braced = BRACED.exec(path.slice(index))?.[0]
  if (!braced) refuse(path, index, 'This "{" is not closed within its segment. Add a "}".')
  const name = braced.slice(1, -1)
  if (name === '') refuse(path, index, 'This parameter has no name. Write one, as in "{id}".')
  if (OPERATOR.test(name)) {
    const advice = 'Use a plain name, or write the pattern with a wildcard, as in "/*path".'
    refuse(path, index, `"${braced}" is a URI template, not an OpenAPI parameter. ${advice}`)
  }
  if (name[0] === '*') {
    refuseDoubtful(
      path,
      index,
      `${braced} is meant to take several segments. Write the pattern with "/*path".`,
    )
  }
  const open = index + braced.length
  const close =
    path[open] === '(' && !ODATA_KEY.test(path.slice(open)) ? endOfRegex(path, open) : open
  const regex = close > open ? path.slice(open + 1, close - 1) : undefined
  const optional = path[close] === '?'
  if (optional && regex === undefined && /[\w$]/.test(path[close + 1] ?? '')) {
    refuseDoubtful(path, close, 'A route matches the path alone. Cut the path here.')
  }
  const token: Token = { kind: 'param', text: name, regex, optional, index }
  return { token, end: optional ? close + 1 : close }
}

function endOfRegex(path: string, open: number): number {
  let depth = 0
  for (const { 1: parenthesis, index } of path.slice(open).matchAll(PARENTHESES)) {
    if (parenthesis === '(') depth++
    if (parenthesis === ')' && --depth === 0) return open + index + 1
  }
  return refuse(path, open, 'This regex is not closed. Add a ")", or write "%28" for a "(".')
}
