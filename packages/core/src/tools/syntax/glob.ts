import type { Token } from '../../engine/pattern/write.ts'
import { checkString, refuse } from './errors.ts'
import { isSlash, withLeadingSlash, writePattern } from './write.ts'

const GLOB_TOKEN = /\*+|\\?./gsu

/** Converts a glob: `*` is a segment, `**` the rest, `#` digits. Captures are '0', '1' and so on. */
export function fromGlob(glob: string): string {
  return writePattern(glob, readGlob(glob))
}

export function readGlob(glob: string): Token[] {
  const tokens = readTokens(glob)
  const at = tokens.findIndex(({ kind }) => kind === 'wildcard')
  // Between two slashes, "**" may stand for no folder.
  if (at > 0 && isSlash(tokens[at - 1]) && isSlash(tokens[at + 1])) {
    tokens.splice(at + 1, 0, { ...tokens[at], kind: 'close' })
    tokens.splice(at - 1, 0, { ...tokens[at], kind: 'open' })
  }
  return tokens
}

function readTokens(glob: string): Token[] {
  checkString(glob, 'A glob')
  let captures = 0
  let hasRest = false
  const tokens = [...glob.matchAll(GLOB_TOKEN)].map(({ 0: found, index }): Token => {
    if (found === '*') return { kind: 'param', text: `${captures++}`, index }
    if (found === '#') return { kind: 'param', text: `${captures++}`, regex: '\\d+', index }
    if (found === '\\') refuse(glob, index, 'Nothing follows this "\\". Write "\\\\" for one.')
    if (found[0] !== '*') return { kind: 'text', text: found.replace(/^\\/, ''), index }
    if (found !== '**') refuse(glob, index, 'Write "*" for one segment, or "**" for the rest.')
    if (hasRest) refuse(glob, index, 'A glob may have one "**". Write "*" for one segment.')
    hasRest = true
    return { kind: 'wildcard', text: `${captures++}`, index }
  })
  return withLeadingSlash(tokens)
}
