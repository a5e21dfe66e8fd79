/**
 * Builds `params`. A table numbers its lists of names, and once it is busy one generated function
 * serves many of them:
 *
 *   (list, a, b, …) => { switch (list) { case 0: return { owner: a, repo: b } … } }
 *
 * With a function for each list, the call would be megamorphic.
 */
import { generate } from '../base/generate.ts'
import type { Params } from '../base/types.ts'
import { passes, type Runnable } from '../regex/run.ts'
import { spans } from '../tree/spans.ts'

/** It gives nothing for a list that it has no case for. */
type Switch = (list: number, ...values: string[]) => Params | undefined

export const enum Switches {
  /** A switch takes this many values. */
  VALUES = 6,
  /** Each switch serves 512 lists of names. With 2,000 it is 20% slower on Node 20. */
  LIST_BITS = 9,
  LISTS = 512,
  /** A short one is generated after this many calls, before the JIT has optimised its caller for none. */
  CALLS = 200,
  /** A long one costs about what it saves on this many calls for each of its lists. */
  CALLS_A_LIST = 100,
  /** V8 records types from about the fifth run of every case. A case without them deoptimises all. */
  WARM_UP_RUNS = 8,
}

/** Two names, and the check that the first must pass to keep the second's value after a dot. */
export type KeepsDots = [name: string, format: string, check: Runnable]

export interface NameList {
  names: readonly string[]
  keepsDots?: KeepsDots
}

export class NameLists {
  readonly lists: NameList[] = []
  readonly switches: (Switch | undefined)[] = []
  /** By the JSON of their names. */
  readonly #numbers = new Map<string, number>()
  /** For each switch, the calls that are left before it is generated. 0 once it has all its lists. */
  readonly #waits: number[] = []
  readonly #mayGenerate: boolean

  constructor(mayGenerate: boolean) {
    this.#mayGenerate = mayGenerate
  }

  /** Routes with the same names share a list, unless they keep dots. */
  numberOf(names: readonly string[], keepsDots?: KeepsDots): number {
    const key = JSON.stringify(keepsDots ? this.lists.length : names)
    let list = this.#numbers.get(key)
    if (list === undefined) {
      list = this.lists.push({ names, keepsDots }) - 1
      this.#numbers.set(key, list)
      const count = (list % Switches.LISTS) + 1
      const wait = Switches.CALLS + count * Math.min(count, Switches.CALLS_A_LIST)
      if (this.#mayGenerate) this.#waits[list >> Switches.LIST_BITS] = wait
    }
    return list
  }

  paramsOf(list: number, values: string[]): Params {
    return (
      this.switches[list >> Switches.LIST_BITS]?.(list, ...values) ??
      paramsOf(this.#withoutCase(list), values)
    )
  }

  /** Of the walk that has just ended. By way of an array of values, early lookups take a tenth longer. */
  paramsIn(list: number, url: string): Params {
    const { names, keepsDots } = this.#withoutCase(list)
    const params: Params = {}
    for (let index = 0; index < names.length; index++)
      params[names[index]] = url.slice(spans[index * 2], spans[index * 2 + 1])
    return keepsDots ? withDots(params, keepsDots) : params
  }

  /** Counts a use of a list that no switch has a case for. */
  #withoutCase(list: number): NameList {
    const index = list >> Switches.LIST_BITS
    if (this.#waits[index] && --this.#waits[index] === 0) this.#generate(index)
    return this.lists[list]
  }

  #generate(index: number): void {
    const values = [...'abcdef']
    const lists: number[] = []
    let cases = ''
    this.lists.forEach(({ names, keepsDots }, list) => {
      if (list >> Switches.LIST_BITS !== index || keepsDots || names.length > Switches.VALUES)
        return
      lists.push(list)
      cases += `case ${list}:return${paramsCode(names, values)};`
    })
    const generated = generate<Switch>(`list,${values}`, `switch(list){${cases}}`)
    if (!generated) return
    this.switches[index] = generated
    for (let run = 0; run < Switches.WARM_UP_RUNS; run++) {
      for (const list of lists) generated(list, ...values)
    }
  }
}

export function paramsOf({ names, keepsDots }: NameList, values: string[]): Params {
  const params: Params = {}
  for (let index = 0; index < names.length; index++) params[names[index]] = values[index]
  return keepsDots ? withDots(params, keepsDots) : params
}

/** The code of an object literal. Names are JSON strings, and the parser has refused `__proto__`. */
export function paramsCode(names: readonly string[], values: readonly string[]): string {
  return `{${names.map((name, index) => `${JSON.stringify(name)}:${values[index]}`)}}`
}

/** A constrained parameter takes the longest value, so it leaves nothing to an optional format. */
function withDots(params: Params, [name, format, check]: KeepsDots): Params {
  const { [format]: end, ...rest } = params
  rest[name] += `.${end}`
  return end !== undefined && passes(check, rest[name]) ? rest : params
}
