import { decode } from '../../engine/url/escapes.ts'
import { checkString, refuse, warn } from './errors.ts'
import { type Token, writePattern } from './write.ts'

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
  const pattern = writePattern(path, tokens)
  const query = tokens.find(({ kind, index }) => kind === 'text' && '?#'.includes(path[index]))
  if (query)
    warn(
      path,
      query.index,
      'A route matches the path alone, so no request has this as text. Cut the path here.',
    )
  return pattern
}

/** OpenAPI paths are percent-encoded, and patterns are not. */
function readText(path: string, index: number): Read {
  const [raw] = TEXT.exec(path.slice(index)) as RegExpExecArray
  if (raw === '}') refuse(path, index, 'No "{" opens this "}". Write "%7D" for the character.')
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
    warn(
      path,
      index,
      `${braced} takes one segment here. For several, write the pattern with "/*path".`,
    )
  }
  const open = index + braced.length
  const close =
    path[open] === '(' && !ODATA_KEY.test(path.slice(open)) ? endOfRegex(path, open) : open
  const regex = close > open ? path.slice(open + 1, close - 1) : undefined
  const optional = path[close] === '?'
  if (optional && /[\w$]/.test(path[close + 1] ?? '')) {
    warn(path, close, `This "?" makes {${name}} optional. If it starts a query, cut the path here.`)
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
