/** What `work` passes to `console.warn`. */
export function warningsOf(work: () => unknown): string[] {
  const [warnings, { warn }] = [[] as string[], console]
  console.warn = (text) => warnings.push(text)
  try {
    work()
  } finally {
    console.warn = warn
  }
  return warnings
}
