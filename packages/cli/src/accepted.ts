/** The list of `--accept`: routes whose findings are known. */
import type { Route } from '@trieway/core'
import { fromOpenApi } from '@trieway/core/syntax'
import { titleOf } from './output.ts'
import { checkDecoded, readBytes, textOf } from './read-text.ts'

export class Accepted {
  /** For each way to write a route, its line. */
  readonly #lines = new Map<string, string>()
  readonly #unused = new Set<string>()

  static async read(file: string | undefined): Promise<Accepted> {
    const accepted = new Accepted()
    const lines = file === undefined ? [] : textOf(await readBytes(file)).split(/\r\n?|\n/)
    for (const [at, line] of lines.entries()) {
      const text = line.replace(/(^|\s)#.*/, '').trim()
      checkDecoded(text)
      const [, method, pattern] = /^(\S+)\s+(\S.*)$/.exec(text) ?? []
      if (text && !pattern)
        throw new Error(`${file}, line ${at + 1}: This is not a route such as "GET /users/:id".`)
      if (text) accepted.#add(`${file}, line ${at + 1}: ${text}`, method.toUpperCase(), pattern)
    }
    return accepted
  }

  has(route: Route<unknown> | null): boolean {
    const line = this.#lines.get(titleOf(route))
    if (line) this.#unused.delete(line)
    return line !== undefined
  }

  /** Sentences about the lines that no finding has met. */
  get stale(): string[] {
    return [...this.#unused].map((line) => `${line} no longer applies. Remove it.`)
  }

  #add(line: string, method: string, pattern: string): void {
    this.#unused.add(line)
    this.#lines.set(`${method} ${pattern}`, line)
    try {
      if (/\{[\w.-]+\}/.test(pattern)) this.#lines.set(`${method} ${fromOpenApi(pattern)}`, line)
    } catch {
      // It is no path of a document, and counts as it is written.
    }
  }
}
