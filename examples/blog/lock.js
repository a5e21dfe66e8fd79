import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import process from 'node:process'

/** Claims a folder until this process ends. Two PGlites on the same files would corrupt them. */
export function lock(folder) {
  const file = join(folder, 'pid')
  mkdirSync(folder, { recursive: true })
  const owner = Number(readFileSync(file, { encoding: 'utf8', flag: 'a+' }))
  if (owner > 0 && owner !== process.pid && isRunning(owner)) {
    throw new Error(`Process ${owner} is using it. If that is no blog, delete ${file}.`)
  }
  writeFileSync(file, String(process.pid))
  process.on('exit', () => rmSync(file, { force: true }))
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return error.code === 'EPERM'
  }
}
