/**
 * Whether we split every path as a backtracking regex does. That takes the first split that it finds,
 * with each optional part kept if it can be. We take the best form, and then the longest values.
 */
import { readSettings } from '../../../engine/base/settings.ts'
import type { Form } from '../../../engine/pattern/forms.ts'
import { planRoute } from '../../../engine/table/plan.ts'
import { compileSegment } from '../../../engine/table/prefix.ts'
import {
  compareSegments,
  type Segment,
  segmentsOf,
  shapeOf,
} from '../../../engine/tree/segments.ts'
import { toKey } from '../../../engine/url/key.ts'

const SETTINGS = /* @__PURE__ */ readSettings({ allowUnsafeRegex: true })
/** Single characters, of which one may repeat greedily. */
const ATOM = String.raw`(?:\[(?:\\.|[^\]\\])*\]|\\.|[\w/-])`
const GREEDY = /* @__PURE__ */ new RegExp(String.raw`^${ATOM}*(?:[?*+]|\{[\d,]+\})?${ATOM}*$`)

export function splitsAlike(pattern: string): boolean {
  const { forms, checks } = planRoute(pattern, SETTINGS)
  const all = forms.map((form) => segmentsOf(form, checks))
  return (
    forms.every(triesLongestFirst) &&
    all.every((kept, at) =>
      all.slice(at + 1).every((dropped) => areApart(kept, dropped) || isPreferred(kept, dropped)),
    )
  )
}

/** It matters only where another value follows in the segment. */
function triesLongestFirst({ texts, parameters }: Form): boolean {
  return parameters
    .slice(0, -1)
    .every(({ regex }, at) => !regex || texts[at + 1].includes('/') || GREEDY.test(regex))
}

/** Whether no path fits both, by their lengths or by their text. */
function areApart(a: Segment[], b: Segment[]): boolean {
  const isLonger = (one: Segment[], other: Segment[]): boolean =>
    !other.at(-1)?.takesRest && slashesIn(one) > slashesIn(other)
  const refuses = (one: Segment, { texts, parameters }: Segment): boolean =>
    parameters.length === 0 &&
    (one.parameters.length === 0
      ? one.texts[0] !== texts[0]
      : !one.takesRest && !compileSegment(one, SETTINGS)(toKey(texts[0])))
  return (
    isLonger(a, b) ||
    isLonger(b, a) ||
    a.some((one, at) => b[at] && (refuses(one, b[at]) || refuses(b[at], one)))
  )
}

function slashesIn(segments: Segment[]): number {
  return segments
    .flatMap(({ texts }) => texts)
    .join('')
    .split('/').length
}

/** Whether both of us take the form that keeps a part, where a path fits the two. */
function isPreferred(kept: Segment[], dropped: Segment[]): boolean {
  const at = kept.findIndex(
    (segment, at) => !dropped[at] || shapeOf(segment) !== shapeOf(dropped[at]),
  )
  if (at < 0) return kept.length === dropped.length
  const [ours, other] = [kept[at], dropped[at]]
  if (!other || compareSegments(ours, other)[0] > 0) return false
  // A value before the part has its say first, and only a plain one at the segment's end leaves room.
  const [first] = ours.parameters
  return (
    !first ||
    first !== other.parameters[0] ||
    (first.kind === 'param' && !first.regex && other.parameters.length === 1)
  )
}
