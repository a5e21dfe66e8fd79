// Kills the process when PGlite has marked a folder as a database, but has not yet filled it.
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { dirname, join } from 'node:path'

const { writeFileSync } = fs

fs.writeFileSync = (path, ...rest) => {
  const folder = dirname(String(path))
  const isMarked = /postgres[^/]*$/.test(folder) && fs.existsSync(join(folder, 'PG_VERSION'))
  if (isMarked) process.kill(process.pid, 'SIGKILL')
  return writeFileSync(path, ...rest)
}
syncBuiltinESMExports()
