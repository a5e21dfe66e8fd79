// A user's minifier cannot rename a field, so the build shortens these, which only the engine knows.
// That takes 450 gzipped bytes from its bundle. A method that can throw keeps its name for stack traces.
// A name does not belong here if a user, another package, a snapshot's JSON or generated code reads it.
import { transformSync } from 'esbuild'

export const SHORT_FIELDS = `
  arena settings parameters endpoints paramLimit nameLists checks texts order root lookupsUntilUpgrade
  activeCallbacks compiledFind constraintCount givesWay fromHost hostNames refusedAt byHost
  counts holdsHosts folded switches firsts lists forks forms parts dottedValue globstar columns
  atoms ranges ascii accepts shortest sample firstGroup copies simdBase top previous decide optional table parent
  children hitsAt items regex passes item lazy
  mayMatch readEndpoint readPlace allocate numberOf reachPlain listOf keyOf paramsOf upgrade`
  .trim()
  .split(/\s+/)

const LETTERS = 'etnsoricaufhlpdmgwyxbkvjqzETNSORICAUFHLPDMGWYXBKVJQZ_$'
const mangleCache = Object.fromEntries(
  SHORT_FIELDS.map((name, index) => [
    name,
    LETTERS[index] ?? `e${LETTERS[index - LETTERS.length]}`,
  ]),
)
const mangleProps = new RegExp(`^(${SHORT_FIELDS.join('|')})$`)

export function shortenFields(source) {
  const { code, map } = transformSync(source, {
    mangleProps,
    mangleCache,
    mangleQuoted: true,
    sourcemap: true,
  })
  return { code, map }
}
