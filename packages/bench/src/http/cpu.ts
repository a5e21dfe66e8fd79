import process from 'node:process'

/** The CPU time of this process so far: all its threads, in user code and in the kernel. */
export function cpuMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}
