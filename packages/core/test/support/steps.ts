/** How many characters some work reads, one at a time. Unlike time, it is the same on every run. */
export function countSteps(work: () => void): number {
  const { charCodeAt, codePointAt } = String.prototype
  let steps = 0
  function counted<R>(read: (this: string, at: number) => R): (this: string, at: number) => R {
    return function (at) {
      steps++
      return read.call(this, at)
    }
  }
  const reads = { charCodeAt: counted(charCodeAt), codePointAt: counted(codePointAt) }
  Object.assign(String.prototype, reads)
  try {
    work()
  } finally {
    Object.assign(String.prototype, { charCodeAt, codePointAt })
  }
  return steps
}
