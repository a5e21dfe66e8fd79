let forbidden = false

/** `new Function`, or nothing where the host forbids it. A refusal is not tried again. */
export function generate<F>(parameters: string, body: string): F | undefined {
  try {
    return forbidden ? undefined : (new Function(parameters, body) as F)
  } catch (error) {
    forbidden = error instanceof EvalError
    return undefined
  }
}
