/** What one pattern may hold. docs/reference/limits.md states these for users. */
export const MAX_PATTERN_LENGTH = 4096
export const MAX_PARAMS = 32
export const MAX_FORMS = 256
/** As in DNS, with room for a port. */
export const MAX_AUTHORITY_LENGTH = 260

/** What one regex constraint may cost. The work limit ends a hopeless build within a second. */
export const MAX_REGEX_DEPTH = 64
export const MAX_AUTOMATON_STATES = 4096
export const MAX_AUTOMATON_WORK = 2_000_000

/** Parsers recurse, so the compiled walker hands on the routes that would nest deeper than this. */
export const MAX_CODE_DEPTH = 64
