/**
 * A pattern with optional parts stands for several forms, each with none.
 *
 *   /:a/x{.:b}   texts ["/", "/x.", ""] around parameters [a, b]
 *                texts ["/", "/x"]      around parameters [a]
 */

import { MAX_FORMS } from '../base/limits.ts'
import type { Settings } from '../base/settings.ts'
import { collapseSlashes } from '../url/key.ts'
import { fail, failOnForms, type Parameter, type Part, type Pattern, type Text } from './parse.ts'

/** Laid out like a template literal: there is one more text than there are parameters. */
export interface Form {
  texts: string[]
  parameters: Parameter[]
}

/** `null` marks the place of an optional parameter that is absent. */
type Choice = (Text | Parameter | null)[]

type PathRules = Partial<
  Pick<Settings, 'ignoreTrailingSlash' | 'ignoreDuplicateSlashes' | 'resolveDots'>
>

/** A form that has a part comes before the one that lacks it, and the leftmost part counts most. */
export function formsOf(pattern: Pattern, rules: PathRules): Form[] {
  return choices(pattern, pattern.parts).map((choice) => {
    const form = join(choice)
    check(pattern, form, rules)
    applySlashRules(form, rules)
    return form
  })
}

function choices(pattern: Pattern, parts: Part[]): Choice[] {
  let heads: Choice[] = [[]]
  for (const part of parts) {
    if (part.kind === 'text' || (part.kind !== 'group' && !part.optional)) {
      for (const head of heads) head.push(part)
      continue
    }
    const tails = part.kind === 'group' ? [...choices(pattern, part.parts), []] : [[part], [null]]
    if (heads.length * tails.length > MAX_FORMS) failOnForms(pattern, part.index)
    heads = heads.flatMap((head) => tails.map((tail) => [...head, ...tail]))
  }
  return heads
}

function join(choice: Choice): Form {
  const form: Form = { texts: [], parameters: [] }
  let text = ''
  choice.forEach((part, index) => {
    if (part === null) {
      const next = choice[index + 1]
      const endsSegment = next === undefined || (next?.kind === 'text' && next.text[0] === '/')
      if (endsSegment && text.endsWith('/')) text = text.slice(0, -1)
    } else if (part.kind === 'text') {
      text += part.text
    } else {
      form.texts.push(text)
      form.parameters.push(part)
      text = ''
    }
  })
  form.texts.push(form.parameters.length === 0 ? text || '/' : text)
  return form
}

function check(pattern: Pattern, { texts, parameters }: Form, rules: PathRules): void {
  if (texts[0] ? texts[0][0] !== '/' : parameters[0].kind !== 'wildcard') {
    fail(pattern, 'SYNTAX', 'With or without its optional parts, a path starts with "/".', 0)
  }
  texts.forEach((text, index) => {
    const parameter = parameters[index]
    const dots = text.includes('/.') && (parameter ? /\/\.\.?\// : /\/\.\.?(\/|$)/).exec(text)
    if (dots && rules.resolveDots !== false) {
      const reason = 'No path has a "." or ".." segment once it is resolved. Remove this one.'
      fail(pattern, 'SYNTAX', reason, pattern.source.indexOf(dots[0]) + 1)
    }
    if (parameter?.kind === 'wildcard' && index > 0 && !text.includes('/')) {
      const reason =
        'Only text may precede a wildcard in its segment. Put a "/" before it. For "/:path*", write "{/*path}", or use fromUrlPattern().'
      fail(pattern, 'SYNTAX', reason, parameter.index)
    }
  })
}

function applySlashRules(form: Form, rules: PathRules): void {
  if (rules.ignoreDuplicateSlashes) form.texts = form.texts.map(collapseSlashes)
  const last = form.parameters.length
  const text = form.texts[last]
  if (rules.ignoreTrailingSlash && text.endsWith('/') && (last > 0 || text !== '/')) {
    form.texts[last] = text.slice(0, -1)
  }
}

/** How many segments a form has, not counting those within a wildcard. */
export function depthOf({ texts }: Form): number {
  return texts.join('').split('/').length - 1
}

/** The path that a form makes of some values. Text is encoded here; the values come encoded. */
export function fillForm(
  { texts, parameters }: Form,
  fill: (parameter: Parameter) => string,
): string {
  return parameters.reduce(
    (path, parameter, index) => path + fill(parameter) + encodePath(texts[index + 1]),
    encodePath(texts[0]),
  )
}

/** Leaves slashes as they are, and a lone surrogate too, which has no UTF-8. */
export function encodePath(text: string): string {
  return text.replace(/[^\w/.~!$&'()*+,;=:@\ud800-\udfff-]+/gu, encodeURIComponent)
}
