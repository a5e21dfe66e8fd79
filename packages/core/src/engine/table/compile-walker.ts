/**
 * The compiled walker: one function for a whole table, written from its tree.
 *
 *   /a/new     if (url has "/a" at 0) {
 *   /a/:id       if (url has "/new" at 2) { if (the path ends) return {value, params: {}, route} }
 *                if (url has "/" at 2) { const end2 = endOfValue(url, 3, end) … }
 *              }
 *
 * The tests nest in the order of precedence, so falling out of one is the backtracking. It knows
 * text, whole-segment parameters and final wildcards. For a miss, an escape, an odd value or any
 * other kind of route it calls the table's own `find`, and the walkers of the arrays answer.
 *
 * Text enters the code as character codes or as a JSON string, and names as JSON strings.
 */
import { Char } from '../base/chars.ts'
import { generate } from '../base/generate.ts'
import { Address, Answer, Kind, Leaf, Node } from '../base/layout.ts'
import { MAX_CODE_DEPTH } from '../base/limits.ts'
import { COLUMN_METHODS, HEAD_COLUMN, OTHER_COLUMN } from '../lookup/methods.ts'
import { paramsCode } from '../lookup/params.ts'
import { Endpoint, type Find, type ReadonlyTable } from '../lookup/readonly-table.ts'
import { childrenOf, forksOf, labelOf, tiesWithNext } from '../tree/read.ts'
import { endToWalk } from '../url/target.ts'
import { plainScanners } from './scan.ts'

/** What is known at one point of the code. */
interface Known {
  /** An expression for where the last fork ended, and the text that has matched since. */
  start: string
  text: string
  /** An expression for each value so far. */
  values: string[]
  depth: number
}

const HAND_ON = 'break all;'

/** Gives nothing if the code would answer for fewer than `least` endpoints, or cannot be run. */
export function compileWalk<T>(table: ReadonlyTable<T>, least: number): Find<T> | undefined {
  const { tree, endpoints, nameLists, settings } = table
  const { arena } = tree
  const { words } = arena
  /** By length, the tests of whole static paths. */
  const statics: string[] = []
  /** Declares a constant for each route that the code returns. */
  const routes = new Set<string>()

  /** The target has matched all the way to this node. */
  function nodeCode(node: number, outer: Known): string {
    if (outer.depth === MAX_CODE_DEPTH) return HAND_ON
    const place = { ...outer, depth: outer.depth + 1 }
    const { start, text, depth } = place
    const at = `${start}+${text.length}`
    let code = `const char${depth}=${charCode(at)};`
    if (words[node + Node.LEAF]) {
      const leaf = leafCode(node, place)
      code += `if(char${depth}===${Char.QUESTION}||char${depth}===${Char.HASH}){${leaf}}`
      const others = statics[text.length] ?? ''
      if (start === '0')
        statics[text.length] = `if(url===${JSON.stringify(text)}){${leaf}}${others}`
    }
    const texts = childrenOf(arena, node).map((child) => textCode(child, place))
    if (texts.length > 0) code += `const next${depth}=${charCode(`${at}+1`)};${texts.join('')}`
    const forks = forksOf(words, node).map((fork) => forkCode(fork, place, `${at}+1`))
    return `${code}if(char${depth}===${Char.SLASH}){${forks.join('')}}`
  }

  /** Siblings mostly differ in their second character. Testing that first saves 7%. */
  function textCode(node: number, place: Known): string {
    const { start, depth } = place
    const label = labelOf(arena, node)
    // Text that is spelt out equals no raw target.
    if (/[\x80-\xff]/.test(label)) return ''
    const text = place.text + label
    const tests = [...label].map((wanted, index) => {
      const read = [`char${depth}`, `next${depth}`][index]
      const char = read ?? `url.charCodeAt(${start}+${place.text.length + index})`
      const fold = !settings.caseSensitive && /[a-z]/.test(wanted) ? Char.LOWER_CASE_BIT : 0
      return `(${char}|${fold})===${wanted.charCodeAt(0)}`
    })
    const ordered = [...tests.splice(1, 1), `${start}+${text.length}<=end`, ...tests]
    return `if(${ordered.join('&&')}){${nodeCode(node, { ...place, text })}}`
  }

  /** The target has a slash just before `from`. */
  function forkCode(fork: number, { values, depth }: Known, from: string): string {
    const kind = words[fork + Node.KIND]
    // In a tie, the order of adding decides, and that is not the order of the forks.
    if ((kind !== Kind.PLAIN && kind !== Kind.REST) || tiesWithNext(words, fork)) return HAND_ON
    const to = `end${depth}`
    const isTooLong = kind === Kind.PLAIN && `${to}-(${from})>${settings.maxParamLength}`
    const below = { start: to, text: '', values: [...values, `url.slice(${from},${to})`], depth }
    return (
      `{const ${to}=${kind === Kind.PLAIN ? 'endOfValue' : 'endOfRest'}(url,${from},end);` +
      `if(${to}<0||${isTooLong})${HAND_ON}${nodeCode(fork, below)}}`
    )
  }

  /** Returns the leaf's answer for the method, if it has one. */
  function leafCode(node: number, place: Known): string {
    const answers = words[node + Node.LEAF] + Leaf.ANSWERS
    const other = words[answers + OTHER_COLUMN]
    const cases = COLUMN_METHODS.map((method, column) => {
      const answer = words[answers + column]
      if (answer === other) return ''
      // HEAD comes after GET, and mostly shares its code.
      const isShared = column === 0 && answer === words[answers + HEAD_COLUMN]
      return `case "${method}":${isShared ? '' : answerCode(answer, place)}`
    })
    return `switch(method){${cases.join('')}default:${answerCode(other, place)}}`
  }

  function answerCode(answer: number, { values }: Known): string {
    if (answer === Answer.MISS) return 'break;'
    if (answer & Answer.UNDECIDED) return HAND_ON
    const id = answer >> Answer.FLAG_BITS
    const { names } = nameLists.lists[endpoints[id * Endpoint.SIZE + Endpoint.NAMES] as number]
    const params = paramsCode(names, values)
    routes.add(`const route${id}=endpoints[${id * Endpoint.SIZE + Endpoint.ROUTE}];`)
    return `return{value:route${id}.value,params:${params},route:route${id}};`
  }

  const walk = nodeCode(Address.ROOT, { start: '0', text: '', values: [], depth: 0 })
  if (routes.size < least) return undefined
  // Static paths are tried whole first: `===` on any length costs as much as four characters.
  const cases = statics.map((tests, length) => `case ${length}:${tests}break;`)
  const end = settings.ignoreTrailingSlash ? 'endToWalk(url,settings)' : 'url.length'
  return generate<(...tools: unknown[]) => Find<T>>(
    'endOfValue,endOfRest,endToWalk,settings,endpoints,find',
    `${[...routes].join('')}return(method,url,request)=>{all:{const end=${end};` +
      `if(end>${settings.maxUrlLength})${HAND_ON}switch(end){${cases.join('')}}${walk}}` +
      'return find(method,url,request)}',
  )?.(...plainScanners(), endToWalk, settings, endpoints, table.find)
}

/** Past its end, a path is read as if its query began. */
function charCode(at: string): string {
  return `${at}<end?url.charCodeAt(${at}):${Char.QUESTION}`
}
