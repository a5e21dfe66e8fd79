import type { Token } from '../../engine/pattern/write.ts'
import { checkString, refuse } from './errors.ts'
import { writePattern } from './write.ts'

interface Rules {
  /** A file that is a route, with what it adds to the path in the first group. */
  readonly file: RegExp
  /** A file or a folder that keeps all within it from being a route. */
  readonly ignored?: RegExp
  /** A name that adds nothing to the path. */
  readonly skipped: RegExp
}

const RULES: Record<string, Rules> = {
  // A folder such as "(..)photo" intercepts a route that lies elsewhere.
  next: {
    file: /^()(?:page|route)\.(?:[jt]sx?|mdx?)$/,
    ignored: /^(?:_|\(\.{1,3}\))/,
    skipped: /^(?:\(.+\)|@.+)$/,
  },
  sveltekit: {
    file: /^()\+(?:page(?:@.*)?\.(?:svelte|svx|md)|(?:page|page\.server|server)\.[jt]s)$/,
    skipped: /^\(.+\)$/,
  },
  nuxt: {
    file: /^(.+?)(?:\.client|\.server)?\.(?:vue|mjs|[jt]sx?)$/,
    ignored: /^[-.]|\.(?:spec|test|stories|d)\.\w+$/,
    skipped: /^(?:\(.+\)|index)$/,
  },
}

/** An escape of SvelteKit's; a value, with its brackets, dots and name; or a character. */
const PIECE = /\[[xu]\+([\da-f]{2,6})\]|(\[\[?)(\.\.\.)?([^[\]]+)(\]\]?)|./gsu

/**
 * Converts the path of a file within Next.js's `app`, SvelteKit's `routes` or Nuxt's `pages`. It gives
 * `null` for a file that is no route.
 */
export function fromFilePath(
  path: string,
  framework: 'next' | 'sveltekit' | 'nuxt',
): string | null {
  checkString(path, 'A file path')
  if (!Object.hasOwn(RULES, framework)) {
    throw new TypeError(`The framework is "next", "sveltekit" or "nuxt", not ${String(framework)}.`)
  }
  const { file, ignored, skipped } = RULES[framework]
  const names = [...path.matchAll(/[^/\\]+/g)]
    .map(({ 0: text, index }) => ({ text, index }))
    .filter(({ text }) => text !== '.')
  const last = names.at(-1)
  const stem = last && file.exec(last.text)?.[1]
  if (!last || stem === undefined || names.some(({ text }) => ignored?.test(text))) return null
  last.text = stem
  const segments = names.filter(({ text }) => text !== '' && !skipped.test(text))
  const tokens = segments.flatMap(({ text, index }, at) => {
    if (framework !== 'next') return tokensOf(path, text, index, framework)
    const isLast = at === segments.length - 1
    if (
      /[[\]]/.test(text) &&
      !/^(?:\[(?!\.)[^[\]]+\])$/.test(text) &&
      !(isLast && /^\[(?:\.{3}[^[\]]+|\[\.{3}[^[\]]+\])\]$/.test(text))
    ) {
      refuse(
        path,
        index,
        'Next.js takes a whole "[name]", or at the end "[...name]" or "[[...name]]". Rename this.',
      )
    }
    return tokensOf(path, text.replace(/^%5F/i, '_'), index, framework)
  })
  return tokens.length > 0 ? writePattern(path, tokens) : '/'
}

/** Of one segment, with its slash. */
function tokensOf(path: string, segment: string, start: number, framework: string): Token[] {
  const slash: Token = { kind: 'text', text: '/', index: start }
  const tokens = [slash]
  for (const {
    0: whole,
    1: code,
    2: open,
    3: dots,
    4: name,
    5: close,
    index: at,
  } of segment.matchAll(PIECE)) {
    const index = start + at
    if (/^[[\]]$/.test(whole) || open?.length !== close?.length)
      refuse(path, index, 'These brackets do not pair up. Rename this.')
    if (!name) {
      const text = code ? String.fromCodePoint(Number.parseInt(code, 16)) : whole
      if (text === '/')
        refuse(path, index, 'Text cannot match an encoded slash. Use a parameter for this segment.')
      tokens.push({ kind: 'text', text, index })
      continue
    }
    if (name.includes('='))
      refuse(
        path,
        index,
        'A matcher is code. Take it out of the path, and give its regex in "where".',
      )
    // Next.js's catch-all takes one segment or more, and the others' none or more.
    const isOptional = open === '[[' || (dots && framework !== 'next' && whole === segment)
    const value: Token = { kind: dots ? 'wildcard' : 'param', text: name, index }
    if (dots && framework === 'next') value.regex = '[^]+'
    const [opening, closing] = (['open', 'close'] as const).map((kind) => ({ ...value, kind }))
    if (!isOptional) tokens.push(value)
    else if (whole === segment) return [opening, slash, value, closing]
    else tokens.push(opening, value, closing)
  }
  return tokens
}
