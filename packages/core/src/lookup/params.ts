import { boundedCache } from '../base/cache.ts'
import type { Settings } from '../base/settings.ts'
import type { Params } from '../base/types.ts'
import type { Parameter } from '../pattern/parse.ts'
import { passes, type Runnable } from '../regex/run.ts'
import { spans, valuesIn } from '../tree/spans.ts'

type Make = (...values: string[]) => Params

const enum Calls {
  /** Compiling a function costs as much as it saves on some hundreds of calls. */
  BEFORE_COMPILING = 500,
}

let forbidden = false

/** `new Function`, or nothing where the host forbids it. A refusal is not tried again. */
export function generate<F>(parameters: string[], body: string): F | undefined {
  try {
    return forbidden ? undefined : (new Function(...parameters, body) as F)
  } catch (error) {
    forbidden = error instanceof EvalError
    return undefined
  }
}

/** The code of an object literal. Names are JSON strings, and the parser has refused `__proto__`. */
export function paramsCode(names: readonly string[], values: readonly string[]): string {
  return `{${names.map((name, index) => `${JSON.stringify(name)}:${values[index]}`)}}`
}

/** Two names, and the check that the first must pass to keep the second's value after a dot. */
export type Dotted = [name: string, format: string, check?: Runnable]

/** Makes `params` for one list of names. Routes with the same names share one. */
export class ParamsBuilder {
  readonly names: readonly string[]
  readonly dotted: Dotted | undefined
  #make: Make | undefined
  /** The calls that are left before compiling. 0 is never. */
  #wait: number

  constructor(names: readonly string[], mayCompile: boolean, dotted?: Dotted) {
    this.names = names
    this.dotted = dotted
    this.#wait = mayCompile ? Calls.BEFORE_COMPILING : 0
  }

  /** From the last walk. Slicing here, not in each generated function, saves 20 ns on GitHub's API. */
  build(url: string): Params {
    const count = this.names.length
    if (count === 0) return {}
    const make = this.#make
    if (make === undefined || count > 4) return this.from(valuesIn(url, count))
    const at = spans
    return make(
      url.slice(at[0], at[1]),
      count > 1 ? url.slice(at[2], at[3]) : '',
      count > 2 ? url.slice(at[4], at[5]) : '',
      count > 3 ? url.slice(at[6], at[7]) : '',
    )
  }

  from(values: readonly string[]): Params {
    if (this.#make) return this.#make(...values)
    const { names } = this
    if (this.#wait > 0 && --this.#wait === 0) {
      const parameters = names.map((_, index) => `v${index}`)
      this.#make = generate(parameters, `return${paramsCode(names, parameters)}`)
    }
    const params: Params = {}
    for (let index = 0; index < names.length; index++) params[names[index]] = values[index]
    return this.dotted ? keepDots(params, this.dotted) : params
  }
}

/** A constrained parameter takes the longest value, so it leaves nothing to an optional format. */
function keepDots(params: Params, [name, format, check]: Dotted): Params {
  const { [format]: end, ...rest } = params
  rest[name] += `.${end}`
  return end !== undefined && passes(check as Runnable, rest[name]) ? rest : params
}

const cached = boundedCache<ParamsBuilder>(4096)

export function builderFor(
  names: readonly string[],
  { generateCode }: Settings,
  dotted?: Dotted,
): ParamsBuilder {
  if (dotted?.[2]) return new ParamsBuilder(names, false, dotted)
  return cached(generateCode + JSON.stringify(names), () => new ParamsBuilder(names, generateCode))
}

export function namesOf(parameters: readonly Parameter[]): string[] {
  return parameters.map((parameter) => parameter.name)
}
