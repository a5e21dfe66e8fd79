/**
 * Compiles a pattern to one `RegExp` with one group for each key.
 *
 * A slot is a parameter with the text before it, and the last slot is the text at the end. Each form
 * makes one choice in each slot:
 *
 *                  id     format    end
 *   /:id.:format   "/"    "."       ""
 *   /:id           "/"    absent    ""
 *
 * Left alone, a `RegExp` takes whichever choices it meets first, but the router takes the best form
 * that matches. So where the two could differ, each choice has a guard: it looks at the whole path,
 * and holds only if the best form makes that choice.
 */
import type { Fail } from '../../../engine/pattern/error.ts'
import { depthOf, type Form } from '../../../engine/pattern/forms.ts'
import { fail, type Parameter, type Pattern } from '../../../engine/pattern/parse.ts'
import { parseOwnPattern } from '../../../engine/pattern/spellings.ts'
import { plainForms } from '../write.ts'
import { type Constraint, embedConstraint } from './constraint.ts'
import { type CheckSize, rankForms } from './rank.ts'

/** By form, best first: the text of the slot, or `undefined` if its parameter is absent. */
type Slot = (string | undefined)[]

/** Given, for each form, whether it makes a choice. */
type Guard = (chosen: boolean[]) => string

/** Runtimes refuse a `RegExp` that is too large only when it first runs, so stop well before. */
const MAX_SOURCE_LENGTH = 100_000

/** For use without a router. Group `n + 1` of a match on a decoded path is the value of `keys[n]`. */
export function toRegExp(pattern: string): { keys: string[]; pattern: RegExp } {
  const parsed = parseOwnPattern(pattern)
  const checkSize: CheckSize = (source) => {
    if (source.length <= MAX_SOURCE_LENGTH) return source
    const advice = 'Use fewer optional parts, or a Router.'
    return fail(parsed, 'LIMIT', `This pattern is too large for one RegExp. ${advice}`, 0)
  }
  const keys = parsed.parameters.map(({ name }) => name)
  return { keys, pattern: new RegExp(sourceOf(parsed, checkSize), 'u') }
}

function sourceOf(pattern: Pattern, checkSize: CheckSize): string {
  const unranked = plainForms(pattern)
  const constraints = constraintsOf(pattern, unranked)
  const valueIn = (parameter: Parameter): string =>
    constraints.get(parameter)?.source ?? (parameter.kind === 'param' ? '[^/]+?' : '[^]*')
  const candidates = unranked.map((form) => ({ form, test: testOf(form, valueIn) }))
  const ranked = rankForms(candidates, constraints, checkSize)
  const forms = ranked.map(({ form }) => form)
  const tests = ranked.map(({ test }) => test)

  const slots: Slot[] = pattern.parameters.map((parameter) =>
    forms.map(({ texts, parameters }) => texts[parameters.indexOf(parameter)]),
  )
  const end: Slot = forms.map(({ texts }) => texts.at(-1))

  const mustBeLongest = (parameter: Parameter): boolean =>
    constraints.has(parameter) && forms.some((form) => hasParameterAfter(form, parameter))
  const guarded = pattern.parameters.some(mustBeLongest) || !isUnambiguous(forms, [...slots, end])
  const guard: Guard = (chosen) => (guarded ? checkSize(guardOf(tests, chosen)) : '')

  // A miss fails here once, and not again in each guard.
  let source = guarded && forms.length > 1 ? `^(?=${tests.join('|')})` : '^'
  // The same as `source`, but it repeats the values, and so finds the place where the next starts.
  let replay = '^'
  pattern.parameters.forEach((parameter, at) => {
    const fill = (value: string): string => slotSource(slots[at], value, guard)
    // A regex such as "a|ab" does not try its longest value first, so it only checks each value.
    const capture = mustBeLongest(parameter)
      ? `(${parameter.kind === 'param' ? '[^/]+' : '[^]*'})(?<=${replay}${fill(valueIn(parameter))})`
      : `(${valueIn(parameter)})`
    source = checkSize(source + fill(capture))
    replay += fill(`(?:\\${at + 1})`)
  })
  return checkSize(`${source}${slotSource(end, '', guard)}$`)
}

function constraintsOf(pattern: Pattern, forms: Form[]): Map<Parameter, Constraint> {
  const constraints = new Map<Parameter, Constraint>()
  for (const parameter of pattern.parameters) {
    if (parameter.regex === undefined) continue
    const place = pattern.source.indexOf(`(${parameter.regex})`, parameter.index)
    const failHere: Fail = (code, reason) => fail(pattern, code, reason, place)
    const alone = !forms.some((form) => sharesSegment(form, parameter))
    constraints.set(parameter, embedConstraint(parameter, alone, failHere))
  }
  return constraints
}

function sharesSegment({ texts, parameters }: Form, parameter: Parameter): boolean {
  const at = parameters.indexOf(parameter)
  if (at < 0) return false
  const after = texts[at + 1]
  const endsSegment = after === '' ? at === parameters.length - 1 : after[0] === '/'
  return !texts[at].endsWith('/') || !endsSegment
}

/** Whether another parameter follows in the segment, so that the value could end in several places. */
function hasParameterAfter({ texts, parameters }: Form, parameter: Parameter): boolean {
  const at = parameters.indexOf(parameter)
  return at >= 0 && at < parameters.length - 1 && !texts[at + 1].includes('/')
}

/** Whether every mix of choices is a form, and no path can match two forms. */
function isUnambiguous(forms: Form[], slots: Slot[]): boolean {
  const mixes = slots.reduce((product, slot) => product * new Set(slot).size, 1)
  const depths = new Set(forms.map(depthOf))
  const hasWildcard = forms.some(({ parameters }) =>
    parameters.some(({ kind }) => kind === 'wildcard'),
  )
  return mixes === forms.length && depths.size === forms.length && !hasWildcard
}

/** Matches a form to the end of the path, and captures nothing. */
function testOf({ texts, parameters }: Form, valueIn: (parameter: Parameter) => string): string {
  const rest = parameters.map((parameter, at) => valueIn(parameter) + literal(texts[at + 1]))
  return `${literal(texts[0])}${rest.join('')}$`
}

/** Holds anywhere in a path if the first of `tests` that it passes is a chosen one. */
function guardOf(tests: string[], chosen: boolean[]): string {
  if (chosen.every(Boolean)) return ''
  const last = chosen.lastIndexOf(true)
  const decision = tests
    .slice(0, last)
    .reduceRight(
      (rest, test, at) => (chosen[at] ? `(?:${test}|${rest})` : `(?!${test})${rest}`),
      tests[last],
    )
  return `(?<=(?=${decision})^[^]*)`
}

function slotSource(slot: Slot, value: string, guard: Guard): string {
  const choose = (text: string | undefined): string =>
    literal(text ?? '') + guard(slot.map((other) => other === text))
  const texts = [...new Set(slot)].filter((text) => text !== undefined).map(choose)
  // A parameter is in no form if an earlier one always stands in for it, yet it keeps its group.
  const present = (texts.length > 1 ? `(?:${texts.join('|')})` : (texts[0] ?? '[]')) + value
  return slot.includes(undefined) ? `(?:${present}|${choose(undefined)})` : present
}

export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}
