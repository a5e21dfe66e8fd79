/**
 * Reads what a framework's layer could match. An outline may take in more paths than its layer does,
 * and never fewer. So reading stops at the first thing that is not known for sure.
 */

/** Paths that start with these segments, in any case. `null` stands for any segment. */
export interface Outline {
  segments: (string | null)[]
  /**
   * What follows them: nothing but perhaps a slash, any segments that the layer leaves to what it
   * mounts, or something that is not known.
   */
  rest: 'nothing' | 'segments' | 'unknown'
}

export const ANY_PATH: Outline[] = [{ segments: [], rest: 'unknown' }]

/** For a path that is given as segments, where `null` is a value that no outline spells out. */
export function fits({ segments, rest }: Outline, path: Outline['segments']): boolean {
  if (rest === 'nothing' ? path.length !== segments.length : path.length < segments.length)
    return false
  return segments.every((text, at) => text === null || text === path[at])
}

/** A value that is never empty and has no slash: that of a plain parameter, or digits, or words. */
const VALUE = String.raw`\((?:\[\^\\?/(?:#\\\?)?\]|\\[dw]|\[(?:a-[fz]|A-[FZ]|0-9|\\[dw]|_)+-?\])(?:\+\??|\{[1-9][\d,]*\})\)`

// How the versions of path-to-regexp write a parameter that fills its segment, and the end of a path.
const PARAMETER = String.raw`\\/${VALUE}|\(\?:\\/${VALUE}\)|\\/\(\?:${VALUE}\)`
const SLASH_ENDS = String.raw`\/?$ (?:\/$)?$ [\/#\?]?$`
const ENDS = String.raw`$ \/$ ${SLASH_ENDS}`
const PREFIX_ENDS = String.raw`(?=\/|$) \/?(?=\/|$) (?:\/$)?(?=\/|$) (?:\/|$) (?:[\/#\?](?=[]|$))?(?=[\/#\?]|[]|$)`

function oneOf(spellings: string): string {
  return spellings.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '|')
}

const SEGMENT = new RegExp(String.raw`^(?:\\/((?:[\w~-]|\\[.-])+)|${PARAMETER})(?![?*+{])`)
const END = new RegExp(`^(?:${oneOf(ENDS)})$`)
const PREFIX_END = new RegExp(`^(?:${oneOf(PREFIX_ENDS)})$`)
const SEGMENT_END = /^\\\/(?![?*+{])/
const ANY_END = new RegExp(
  String.raw`^((?:\\.|[^\\])*?)(?:(\$)|(${oneOf(SLASH_ENDS)})|(${oneOf(PREFIX_ENDS)}))$`,
)
/** path-to-regexp 8 puts a pattern's forms into one group. */
const FORMS = new RegExp(String.raw`^\^\(\?:(.*?)\)(${oneOf(ENDS)}|${oneOf(PREFIX_ENDS)})$`)

/** Of a layer's own RegExp, as in Express 4 and @koa/router. */
export function outlinesOfRegExp(regExp: unknown): Outline[] {
  if (!(regExp instanceof RegExp) || !/^i?$/.test(regExp.flags)) return ANY_PATH
  return formsIn(regExp.source).flatMap((form) =>
    form[0] !== '^' || /^.[?*+{]/.test(form) ? ANY_PATH : outlineOf(form.slice(1)),
  )
}

/** The alternatives of a regex, each as a whole regex. */
export function formsIn(source: string): string[] {
  return (alternativesIn(source) as string[]).flatMap((alternative) => {
    const [, group, end] = FORMS.exec(alternative) ?? []
    const forms = group === undefined ? undefined : alternativesIn(group)
    return forms?.map((form) => `^${form}${end}`) ?? alternative
  })
}

/** Cuts off the end of a form, and says what that lets follow in the path. */
export function splitEnd(form: string): [string, 'nothing' | 'slash' | 'segments' | 'anything'] {
  const [, body = form, exact, slash, prefix] = ANY_END.exec(form) ?? []
  return [body, exact ? 'nothing' : slash ? 'slash' : prefix ? 'segments' : 'anything']
}

/** Of what was given to Express 5, whose layers hide their RegExps. */
export function outlinesOfPath(path: string, isPrefix: boolean): Outline[] {
  const required = path.replace(/\/+$/, '').replace(/\{\/[^{}\\"]*\}$/, '/*')
  const [first, ...parts] = required.split('/')
  const segments: Outline['segments'] = []
  for (const part of first === '' ? parts : []) {
    if (!/^(?:[\w.~-]+|:\w+)$/.test(part)) break
    segments.push(part[0] === ':' ? null : part)
  }
  const isWhole = first === '' && segments.length === parts.length
  return [{ segments, rest: !isWhole ? 'unknown' : isPrefix ? 'segments' : 'nothing' }]
}

function outlineOf(source: string): Outline {
  const segments: Outline['segments'] = []
  let rest = source
  for (let found = SEGMENT.exec(rest); found; found = SEGMENT.exec(rest)) {
    segments.push(found[1]?.replaceAll('\\', '') ?? null)
    rest = rest.slice(found[0].length)
  }
  if (END.test(rest)) return { segments, rest: 'nothing' }
  if (PREFIX_END.test(rest)) return { segments, rest: 'segments' }
  // What is left may belong to the last segment.
  if (!SEGMENT_END.test(rest)) segments.pop()
  return { segments, rest: 'unknown' }
}

/** Splits a regex at each `|` outside its groups. Gives nothing if it closes a group that it did not open. */
export function alternativesIn(source: string): string[] | undefined {
  const alternatives = ['']
  let depth = 0
  for (const [token] of source.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|./gs)) {
    if (token === '(') depth++
    if (token === ')' && --depth < 0) return undefined
    if (token === '|' && depth === 0) alternatives.push('')
    else alternatives[alternatives.length - 1] += token
  }
  return alternatives
}
