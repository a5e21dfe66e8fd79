/** A value in quotes ends at the quote before a `;` or the end. Browsers leave a backslash in it as it is. */
const PARAMETER = /;[ \t]*([\w*-]+)[ \t]*=[ \t]*(?:"((?:\\"(?![ \t]*(?:;|$))|[^"])*)"|([^;"]*))/g

/** The parameters of a `Content-Type` or a `Content-Disposition`, by lower-case name. The first of a name counts. */
export function parametersOf(header: string): Map<string, string> {
  const parameters = new Map<string, string>()
  for (const [, given, quoted, bare] of header.matchAll(PARAMETER)) {
    const name = given.toLowerCase()
    if (!parameters.has(name)) parameters.set(name, quoted?.replaceAll('\\"', '"') ?? bare.trim())
  }
  return parameters
}
