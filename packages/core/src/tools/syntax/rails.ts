import type { Token } from '../../engine/pattern/write.ts'
import { checkString, refuse } from './errors.ts'
import { isSlash, withLeadingSlash, writePattern } from './write.ts'

const RAILS_TOKEN = /[:*]\w+|\\?./gsu

/** Converts a Rails route: `:name`, `*name`, and optional parts in parentheses, which nest. */
export function fromRails(route: string): string {
  checkString(route, 'A Rails route')
  const tokens = withLeadingSlash(readTokens(route))
  for (let at = 0; at < tokens.length; at++) {
    if (!isSlash(tokens[at]) || tokens[at + 1]?.kind !== 'open') continue
    if (opensWithSlash(tokens, at + 1)) tokens.splice(at, 1)
    else if (endsSegment(tokens, at + 1)) tokens.splice(at, 2, tokens[at + 1], tokens[at])
  }
  return writePattern(route, tokens)
}

function readTokens(route: string): Token[] {
  const unclosed: number[] = []
  const tokens = [...route.matchAll(RAILS_TOKEN)].map(({ 0: found, index }): Token => {
    const fail = (reason: string): never =>
      refuse(route, index, `${reason} Write "\\${found}" for the character itself.`)
    if (found === '(') {
      unclosed.push(index)
      return { kind: 'open', text: '', index }
    }
    if (found === ')') {
      if (unclosed.pop() === undefined) fail('No "(" opens this ")".')
      return { kind: 'close', text: '', index }
    }
    if (found === '*') fail('A name must follow "*", as in "*path".')
    if (found === '\\') fail('Nothing follows this "\\".')
    if (found === '|' && unclosed.length > 0) fail('For a choice, use a parameter with "where".')
    if (!/^[:*]./.test(found)) return { kind: 'text', text: found.replace(/^\\/, ''), index }
    return { kind: found[0] === ':' ? 'param' : 'wildcard', text: found.slice(1), index }
  })
  if (unclosed.length > 0) refuse(route, unclosed[0], 'This group is not closed. Add a ")".')
  return tokens
}

/** In "/(/:page)", the first slash is one too many. */
function opensWithSlash(tokens: Token[], open: number): boolean {
  return isSlash(tokens.slice(open).find(({ kind }) => kind !== 'open'))
}

/** A group that ends its segment takes the slash with it: "/(:page)" is "(/:page)". */
function endsSegment(tokens: Token[], open: number): boolean {
  let after = open + 1
  for (let depth = 1; depth > 0; after++) {
    if (tokens[after].kind === 'open') depth++
    if (tokens[after].kind === 'close') depth--
  }
  const next = tokens.slice(after).find(({ kind }) => kind !== 'open' && kind !== 'close')
  const beforeFormat = open > 1 && tokens[after]?.kind === 'open' && next?.text === '.'
  return next === undefined || isSlash(next) || beforeFormat
}
