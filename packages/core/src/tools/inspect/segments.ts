/** Tests a segment by itself, and shows it to people. */
import type { Settings } from '../../engine/base/settings.ts'
import { spellTokens, type Token } from '../../engine/pattern/write.ts'
import { compileSegment } from '../../engine/table/prefix.ts'
import type { Segment } from '../../engine/tree/segments.ts'
import { foldKey, toKey } from '../../engine/url/key.ts'

/** Whether the engine would match this part of a path, which is a key. */
export function fits(segment: Segment, key: string, settings: Settings): boolean {
  if (segment.parameters.length > 0) return compileSegment(segment, settings)(key)
  const text = toKey(segment.texts[0])
  return settings.caseSensitive ? text === key : foldKey(text) === foldKey(key)
}

/** As it might be written. */
export function spell({ texts, parameters }: Segment): string {
  const tokens = texts.flatMap((text, at): Token[] => [
    { kind: 'text', text, index: 0 },
    ...parameters
      .slice(at, at + 1)
      .map(({ kind, name, regex }) => ({ kind, text: name, regex, index: 0 })),
  ])
  return spellTokens(tokens, false).join('')
}
