import { boundedCache } from '../cache.ts'
import type { Params } from '../types.ts'

type Build = (url: string, spans: Int32Array) => Params

/** Compiling a function costs as much as it saves on some hundreds of calls. */
const CALLS_BEFORE_COMPILING = 200

let mayCompile = true

/** Makes `params` for one list of names. Routes with the same names share one. */
export class ParamsBuilder {
  readonly names: readonly string[]
  build: Build = this.#buildByKey
  #calls = 0

  constructor(names: readonly string[]) {
    this.names = names
  }

  from(values: readonly string[]): Params {
    const params: Params = {}
    for (let index = 0; index < values.length; index++) params[this.names[index]] = values[index]
    return params
  }

  #buildByKey(url: string, spans: Int32Array): Params {
    const { names } = this
    if (mayCompile && ++this.#calls > CALLS_BEFORE_COMPILING) this.#compile()
    const params: Params = {}
    for (let index = 0; index < names.length; index++) {
      params[names[index]] = url.slice(spans[index * 2], spans[index * 2 + 1])
    }
    return params
  }

  /** Names enter the code only as JSON strings, and the parser has refused `__proto__`. */
  #compile(): void {
    const fields = this.names.map(
      (name, index) => `${JSON.stringify(name)}:u.slice(s[${index * 2}],s[${index * 2 + 1}])`,
    )
    try {
      this.build = new Function('u', 's', `return{${fields}}`) as Build
    } catch {
      mayCompile = false
    }
  }
}

const cached = boundedCache<ParamsBuilder>(4096)

export function builderFor(names: string[]): ParamsBuilder {
  return cached(JSON.stringify(names), () => new ParamsBuilder(names))
}
