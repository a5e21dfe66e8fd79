/** Finds other routers' spellings that would load here as something else. */
import { decode } from '../url/escapes.ts'
import { PatternError } from './error.ts'
import { type Pattern, parsePattern } from './parse.ts'

/** What to look for, and how it is written here. The first that is found counts. */
const SPELLINGS: [foreign: RegExp, ours: string][] = [
  // Next.js and SvelteKit, where two brackets make a part optional.
  [/\/\[\[\.\.\.(\w+)\]\]/, '{/*$1}'],
  [/\[\[(\w+)\]\]/, ':$1?'],
  // A name that takes several segments, in Hono, Express 4, rou3, URLPattern, Next.js, Flask, Go and
  // URI templates. `:a(.+).:b` is our way to split at the last dot.
  [
    /:(\w+)(?:\{[^:}]*(?:\.[*+]|[^^{]\/[^:}]*\]).*?\}|(?:\((?:[^:]|\?:)*\))?\+(?!:)|\(\.(?:\*|\+(?![^/]*:))\??\))|[[<{](?:\.\.\.|path:|\+)(\w+)[\]>}]|\{(\w+)(?:\.\.\.|\+)\}/,
    '*$1$2$3',
  ],
  // Hono
  [/:(\w+)\{(?!\/)([^:}]*(?:[[+*|]|\\[dw]).*?)\}(?=\??(?:\/|$))/, ':$1($2)'],
  [/\[(\w+)\]|<(?:\w+:)?(\w+)>|\{(\w+):[^}]*\}/, ':$1$2$3'],
  // A name ends at a hyphen, a dot, or a letter beyond ASCII.
  [/:(\w+(?:(?:-[a-z]|[\xc0-\u04ff])\w*)+)|\{(\w+\.[\w.]+)\}/i, ':"$1$2"'],
  [/[^/]*%[\da-f]{2}[^/]*/i, '$&'],
  [/[[<][^/]*[\]>]|\w\+\w|\}(?:\+|\*(?![\w$\\]))/, ':name(regex)'],
  // No client sends these as part of a path. The end of a word, as in `/c#`, is text.
  [/(?:(?<!\w)#|#(?!\/|$)).*|\?\w+=.*|\s$/, ''],
]

export function foreignSyntax(source: string): PatternError | undefined {
  if (!/[%[<{(+#=\s]|:\w+[^\w/]/.test(source)) return undefined
  // Escapes, quoted names and regexes but `.*` and `.+` are blanked out, and keep their lengths.
  let text = source
  for (const { regex } of parsePattern(source).parameters) {
    if (regex && !/^\.[*+]\??$/.test(regex))
      text = text.replace(`(${regex})`, `(${'_'.repeat(regex.length)})`)
  }
  text = text.replace(/\\[^dw]|[:*]".*?"/gs, ({ length }) => '\\'.repeat(length))
  for (const [foreign, ours] of SPELLINGS) {
    const match = foreign.exec(text)
    if (!match) continue
    const found = source.slice(match.index, match.index + match[0].length)
    const written =
      ours === '$&' ? decode(found, String.fromCodePoint) : found.replace(foreign, ours)
    if (written === undefined) continue
    const isData = ours === '$&' && written.includes('/')
    const advice = isData ? 'Use a parameter' : written ? `Write ${written}` : 'Remove it'
    const converter = /^:\w+[(+]|^\}/.test(found) ? ', use fromUrlPattern()' : ''
    const reason = `${found} means something else in another router. ${advice}${converter}, or escape it with "\\" to keep it.`
    return new PatternError('AMBIGUOUS', reason, source, match.index)
  }
  return undefined
}

/** For a pattern that no router holds, and so no option lets in. */
export function parseOwnPattern(source: string): Pattern {
  const pattern = parsePattern(source)
  const foreign = foreignSyntax(source)
  if (foreign) throw foreign
  return pattern
}

/** The methods that other routers take in lower case. Any other token, such as CoAP's `iPATCH`, is the user's own. */
const KNOWN_METHOD =
  /^(all|any|get|head|post|put|patch|delete|options|connect|trace|query|acl|checkout|copy|m-search|merge|mk(activity|calendar|col)|move|notify|prop(find|patch)|purge|report|search|source|(re|un)?bind|(un)?(link|lock|subscribe))$/i

/** Methods are compared exactly, and no client sends `get` or `ALL`. */
export function foreignMethod(method: string, pattern: string): PatternError | undefined {
  if (!/[a-z]|^A(LL|NY)$/.test(method) || !KNOWN_METHOD.test(method)) return undefined
  const ours = method.toUpperCase().replace(/^A(LL|NY)$/, '*')
  return new PatternError('AMBIGUOUS', `Write "${ours}" for the method "${method}".`, pattern, 0)
}

/** Elsewhere `*example.com` is that domain and its subdomains. Here it is every host under `.com`. */
export function foreignHost(host = ''): PatternError | undefined {
  if (!/^\*\w[\w-]*(\.(com?|org?|net?|gov?|edu|ac))?\.[a-z]+$/i.test(host)) return undefined
  const reason = `${host} means something else in another router. Write *.${host.slice(1)}, or quote the name to keep it.`
  return new PatternError('AMBIGUOUS', reason, host, 0)
}
