import process from 'node:process'
import { createInterface } from 'node:readline'
import type { CommandSet } from './lane.ts'

/**
 * The inside of a `Lane`: answers each line of JSON on stdin with one on stdout. Stdin closes
 * however the parent ends, and the process ends with it, even with a server listening.
 */
export async function obey(commands: CommandSet): Promise<never> {
  const lines = createInterface({ input: process.stdin })
  lines.on('close', () => process.exit())
  for await (const line of lines) {
    const { name, args } = JSON.parse(line) as { name: string; args: unknown[] }
    const result: unknown = await Reflect.apply(commands[name], undefined, args)
    process.stdout.write(`${JSON.stringify({ result })}\n`)
  }
  process.exit()
}
