/** A URL as one valid header value. Escapes that it has already are kept, and so is its meaning. */
export function encodeLocation(location: string | URL): string {
  const whole = String(location).replace(/[\ud800-\udfff]/gu, '\ufffd')
  // A browser reads a backslash as a slash, so `/\host` would leave the site.
  return whole.replace(/[^!-~]+|["<>\\`]|%(?![\da-f]{2})/gi, encodeURIComponent)
}
