/**
 * The one reader of pattern syntax.
 *
 *   /files/:name{.:ext(\w+)}   text "/files/", param name, group [text ".", param ext with regex]
 */
import { MAX_FORMS, MAX_PARAMS, MAX_PATTERN_LENGTH } from '../base/limits.ts'
import { PatternError, type PatternErrorCode } from './error.ts'

export interface Text {
  kind: 'text'
  text: string
  index: number
}

/** A place that a value fills. */
export interface Parameter {
  kind: 'param' | 'wildcard'
  name: string
  /** The source of an inline constraint. */
  regex: string | undefined
  optional: boolean
  index: number
}

export interface Group {
  kind: 'group'
  parts: Part[]
  index: number
}

export type Part = Text | Parameter | Group

export interface Pattern {
  source: string
  parts: Part[]
  /** Every parameter, in groups or not, from left to right. */
  parameters: Parameter[]
}

interface Cursor extends Pattern {
  at: number
}

export function parsePattern(source: string): Pattern {
  if (typeof source !== 'string') throw new TypeError(`A pattern is a string, not ${source}.`)
  const cursor: Cursor = { source, parts: [], parameters: [], at: 0 }
  if (source.length > MAX_PATTERN_LENGTH) {
    const reason = `A pattern may have ${MAX_PATTERN_LENGTH} characters at most.`
    fail(cursor, 'LIMIT', reason, MAX_PATTERN_LENGTH)
  }
  if (!/^[/*{]/.test(source)) fail(cursor, 'SYNTAX', 'A pattern starts with "/", "*" or "{".', 0)
  cursor.parts = readParts(cursor, 0)
  return cursor
}

/** Reads to the end of the pattern or, inside a group, up to its closing brace. */
function readParts(cursor: Cursor, depth: number): Part[] {
  const parts: Part[] = []
  for (;;) {
    const char = cursor.source[cursor.at]
    if (char === undefined || (char === '}' && depth > 0)) return parts
    if (char === ':' || char === '*') parts.push(readParameter(cursor))
    else if (char === '{') parts.push(readGroup(cursor, depth + 1))
    else parts.push({ kind: 'text', index: cursor.at, text: readText(cursor) })
  }
}

function readText(cursor: Cursor): string {
  const run = take(cursor, /[^:*{}()?\\]+/y)
  if (run) return run
  const { source } = cursor
  const index = cursor.at++
  const char = source[index]
  if (char === '\\' && cursor.at < source.length) return source[cursor.at++]
  // A bracket that was opened as text may be closed as text.
  const opener = char === ')' ? '\\(' : char === '}' ? '\\{' : ''
  if (opener && source.lastIndexOf(opener, index) >= 0) return char
  const hint =
    char === '('
      ? ' A regex follows a name, as in ":id(\\d+)". For "(.*)", write "*path", or use fromUrlPattern().'
      : ''
  const reason = `"${char}" means nothing here.${hint} Write "\\${char}" for the character itself.`
  return fail(cursor, 'SYNTAX', reason, index)
}

function readGroup(cursor: Cursor, depth: number): Group {
  const index = cursor.at
  const braced = take(cursor, /\{[A-Za-z_$][\w$-]*\}/y)
  if (braced) {
    const name = braced.slice(1, -1)
    const ours = name.includes('-') ? `':"${name}"'` : `":${name}"`
    const advice = `Write ${ours}, or convert the path with fromOpenApi().`
    fail(cursor, 'OPENAPI', `"${braced}" is OpenAPI syntax. ${advice}`, index)
  }
  if (depth >= MAX_FORMS) failOnForms(cursor, index)
  cursor.at++
  const parts = readParts(cursor, depth)
  if (!skip(cursor, '}')) fail(cursor, 'SYNTAX', 'This group is not closed. Add a "}".', index)
  if (parts.length === 0) fail(cursor, 'SYNTAX', 'This group is empty. Remove it.', index)
  skip(cursor, '?')
  return { kind: 'group', parts, index }
}

function readParameter(cursor: Cursor): Parameter {
  const index = cursor.at
  const isParam = cursor.source[cursor.at++] === ':'
  const name =
    take(cursor, /[A-Za-z_$][\w$]*/y) ??
    take(cursor, /"(?:\\.|[^"\\])+"/sy)
      ?.slice(1, -1)
      .replace(/\\(.)/gs, '$1') ??
    (isParam
      ? fail(cursor, 'SYNTAX', 'A name must follow ":". Write "\\:" for a colon.', index)
      : '*')
  const parameter: Parameter = {
    kind: isParam ? 'param' : 'wildcard',
    name,
    regex: cursor.source[cursor.at] === '(' ? readRegex(cursor) : undefined,
    optional: isParam && skip(cursor, '?'),
    index,
  }
  checkParameter(cursor, parameter)
  cursor.parameters.push(parameter)
  return parameter
}

function checkParameter(pattern: Pattern, { kind, name, index }: Parameter): void {
  if (name === '__proto__') {
    fail(pattern, 'RESERVED_NAME', '"__proto__" cannot be a key of params. Rename it.', index)
  }
  if (pattern.parameters.length === MAX_PARAMS) {
    fail(pattern, 'LIMIT', `A pattern may have ${MAX_PARAMS} parameters at most.`, index)
  }
  for (const earlier of pattern.parameters) {
    if (kind === 'wildcard' && earlier.kind === kind) {
      fail(
        pattern,
        'SYNTAX',
        'A pattern may have one wildcard. Write "\\*" for a star, and "*path" for "**".',
        index,
      )
    }
    if (earlier.name === name) {
      fail(pattern, 'DUPLICATE_PARAM', `The name "${name}" is used twice. Rename one.`, index)
    }
  }
}

/** Only finds the closing parenthesis. What lies between is the regex compiler's to read. */
function readRegex(cursor: Cursor): string {
  const index = cursor.at
  let depth = 0
  do {
    // An escape, a whole class, or one character.
    const token = take(cursor, /\\.|\[(?:\\.|[^\]\\])*\]|./sy)
    if (!token) fail(cursor, 'SYNTAX', 'This regex is not closed. Add a ")".', index)
    if (token === '(') depth++
    if (token === ')') depth--
  } while (depth > 0)
  return cursor.source.slice(index + 1, cursor.at - 1)
}

function take(cursor: Cursor, sticky: RegExp): string | undefined {
  const from = cursor.at
  sticky.lastIndex = from
  if (!sticky.test(cursor.source)) return undefined
  cursor.at = sticky.lastIndex
  return cursor.source.slice(from, cursor.at)
}

function skip(cursor: Cursor, char: string): boolean {
  const found = cursor.source[cursor.at] === char
  if (found) cursor.at++
  return found
}

export function fail(
  pattern: Pick<Pattern, 'source'>,
  code: PatternErrorCode,
  reason: string,
  at: number,
): never {
  throw new PatternError(code, reason, pattern.source, at)
}

export function failOnForms(pattern: Pattern, index: number): never {
  const reason = `The optional parts make more than ${MAX_FORMS} forms. Split the route.`
  return fail(pattern, 'LIMIT', reason, index)
}

export function namesOf(parameters: readonly Parameter[]): string[] {
  return parameters.map((parameter) => parameter.name)
}
