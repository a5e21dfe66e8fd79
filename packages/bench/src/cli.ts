// What the benchmarks' command lines have in common.
import { availableParallelism, cpus } from 'node:os'
import { type Runtime, versionOf } from './measure/runtimes.ts'

/** Ends the process with the usage if `parse` throws. */
export function readOptions<Options>(parse: (args: string[]) => Options, usage: string): Options {
  try {
    // `pnpm bench -- --quick` passes the `--` along.
    return parse(process.argv.slice(2).filter((arg) => arg !== '--'))
  } catch (error) {
    console.error(`${(error as Error).message}\n\n${usage}`)
    process.exit(2)
  }
}

export function parseCount(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number from 1.`)
  return Number(text)
}

/** Gives milliseconds. */
export function parseSeconds(flag: string, text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`--${flag} takes seconds.`)
  return Number(text) * 1000
}

export function itemsOf(lists: readonly string[]): string[] {
  return [...new Set(lists.flatMap((list) => list.split(',')))]
}

/** The choices that a flag's lists name, or all of them if it was not given. */
export function choose<T>(
  kind: string,
  lists: string[] | undefined,
  choices: readonly T[],
  nameOf: (choice: T) => string,
): readonly T[] {
  if (lists === undefined) return choices
  return itemsOf(lists).map((name) => {
    const chosen = choices.find((choice) => nameOf(choice) === name)
    if (chosen !== undefined) return chosen
    throw new Error(`There is no ${kind} "${name}". Choose from ${choices.map(nameOf).join(', ')}.`)
  })
}

/** Keeps to one line of a terminal, and out of logs and redirected reports. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`)
}

/** For a step long enough to deserve a line in a log. */
export function announce(text: string): void {
  if (process.stderr.isTTY) showProgress(text)
  else console.error(text)
}

export function describeHost(runtime: Runtime): string {
  const machine = `${cpus()[0]?.model.trim() ?? process.arch}, ${availableParallelism()} cores`
  return `${runtime.name} ${versionOf(runtime)} on ${machine}`
}

export function headingOf(runtime: Runtime): string {
  return `## ${describeHost(runtime)}\n`
}
