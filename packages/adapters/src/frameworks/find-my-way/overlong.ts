/**
 * Whether a miss is one for `onMaxParamLength`. It is if the path leads to a parameter and has too
 * long a value there, whatever follows. So this engine holds the beginnings of the routes.
 */
import type { Router } from '@trieway/core'
import type { Place } from './place.ts'
import type { Rules } from './rules.ts'
import { type DynamicPart, idOf, isReachable, keyOf, WILDCARD } from './shape.ts'
import { split } from './splitter.ts'
import { addTo, newEngine, translate, valuesOf } from './translate.ts'

/** The way to a segment, and the dynamic parts that routes have there. */
interface Beginning {
  readonly before: readonly DynamicPart[]
  readonly keys: readonly string[]
  readonly choices: Map<string, DynamicPart>
}

const ANY_VALUE: DynamicPart = { label: ':', outline: ':', names: [''] }

export class Beginnings {
  readonly #engine: Router<Beginning>
  readonly #limit: number

  /** The places are those of one method. */
  constructor(places: readonly Place[], rules: Rules) {
    this.#engine = newEngine(rules)
    this.#limit = rules.maxParamLength
    const known = new Map<string, Beginning>()
    for (const { shape } of places) {
      for (const [index, dynamicPart] of shape.dynamicParts.entries()) {
        if (dynamicPart === WILDCARD || !isReachable(shape.texts[index])) break
        const key = keyOf(shape, index)
        const beginning =
          known.get(key) ?? this.#add(shape.texts, shape.dynamicParts.slice(0, index))
        known.set(key, beginning)
        beginning.choices.set(idOf(dynamicPart), dynamicPart)
      }
    }
  }

  #add(allTexts: readonly string[], before: DynamicPart[]): Beginning {
    const dynamicParts = [...before, ANY_VALUE]
    const { pattern, keys } = translate({
      texts: [...allTexts.slice(0, dynamicParts.length), ''],
      dynamicParts,
    })
    const beginning: Beginning = { before, keys, choices: new Map() }
    addTo(this.#engine, 'GET', dynamicParts, { pattern: `${pattern}{/*}`, keys }, beginning)
    return beginning
  }

  meetOverlongValue(path: string): boolean {
    const limit = this.#limit
    return this.#engine
      .findAll('GET', path)
      .some(({ value: { before, keys, choices }, params }) => {
        const text = params[keys[before.length]]
        if (text.length <= limit || !valuesOf(before, keys, params, limit)) return false
        return [...choices.values()].some(
          ({ splitter }) =>
            !splitter ||
            text.length > splitter.maxLength ||
            split(splitter, text)?.some((value) => value.length > limit),
        )
      })
  }
}
