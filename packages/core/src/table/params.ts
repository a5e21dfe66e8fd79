import { boundedCache } from '../cache.ts'
import type { Params } from '../types.ts'

type Make = (a?: string, b?: string, c?: string, d?: string) => Params

const ARGUMENTS = ['a', 'b', 'c', 'd']
/** Compiling a function costs as much as it saves on some hundreds of calls. */
const CALLS_BEFORE_COMPILING = 500

let mayCompile = true

/** Makes `params` for one list of names. Routes with the same names share one. */
export class ParamsBuilder {
  readonly names: readonly string[]
  readonly #count: number
  #make: Make | undefined
  #calls = 0

  constructor(names: readonly string[]) {
    this.names = names
    this.#count = names.length
  }

  /** Slicing here, rather than in each generated function, saves 20 ns on GitHub's API. */
  build(url: string, spans: Int32Array): Params {
    const count = this.#count
    if (count === 0) return {}
    const make = this.#make
    if (make === undefined) return this.#buildByKey(url, spans)
    return make(
      url.slice(spans[0], spans[1]),
      count > 1 ? url.slice(spans[2], spans[3]) : '',
      count > 2 ? url.slice(spans[4], spans[5]) : '',
      count > 3 ? url.slice(spans[6], spans[7]) : '',
    )
  }

  from(values: readonly string[]): Params {
    const make = this.#make ?? this.#countCall()
    if (make) return make(values[0], values[1], values[2], values[3])
    const params: Params = {}
    for (let index = 0; index < values.length; index++) params[this.names[index]] = values[index]
    return params
  }

  #buildByKey(url: string, spans: Int32Array): Params {
    const { names } = this
    this.#countCall()
    const params: Params = {}
    for (let index = 0; index < names.length; index++) {
      params[names[index]] = url.slice(spans[index * 2], spans[index * 2 + 1])
    }
    return params
  }

  #countCall(): Make | undefined {
    const compilable = mayCompile && this.#count <= ARGUMENTS.length
    if (compilable && ++this.#calls > CALLS_BEFORE_COMPILING) this.#compile()
    return this.#make
  }

  /** Names enter the code only as JSON strings, and the parser has refused `__proto__`. */
  #compile(): void {
    const fields = this.names.map((name, index) => `${JSON.stringify(name)}:${ARGUMENTS[index]}`)
    try {
      this.#make = new Function(...ARGUMENTS, `return{${fields}}`) as Make
    } catch {
      mayCompile = false
    }
  }
}

const cached = boundedCache<ParamsBuilder>(4096)

export function builderFor(names: string[]): ParamsBuilder {
  return cached(JSON.stringify(names), () => new ParamsBuilder(names))
}
