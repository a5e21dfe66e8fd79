/** Works out who sent a request. */
const IPV4 = /^(?:::ffff:)?(\d{1,3}(?:\.\d{1,3}){3})(?::\d+)?$/i
const IPV6 = /^\[([\da-f:.]+)\](?::\d+)?$|^([\da-f.]*:[\da-f:.]+)(?:%[\w.-]+)?$/i

/**
 * Each proxy adds the address of its own peer to the right of `X-Forwarded-For`. So only the last
 * `proxies` entries are true, and all before them is whatever the client chose to send.
 */
export function clientAddress(
  peer: string | undefined,
  forwardedFor: string | undefined,
  proxies: number,
): string | undefined {
  const hops = proxies > 0 && forwardedFor ? forwardedFor.split(',').slice(-proxies) : []
  let address = addressIn(peer ?? '')
  for (const hop of hops.reverse()) {
    const next = addressIn(hop.trim())
    if (next === undefined) break
    address = next
  }
  return address
}

/** A proxy mostly replaces `X-Forwarded-Proto`, and else adds to it. Traefik says `wss` for a WebSocket. */
export function forwardedScheme(header: string | undefined, proxies: number): string | undefined {
  const first = header?.split(',').slice(-proxies)[0].trim().toLowerCase() ?? ''
  return /^(http|ws)s?$/.test(first) ? first.replace('ws', 'http') : undefined
}

/** Without a port or brackets, and an IPv4 address as such even if an IPv6 socket took it. */
function addressIn(text: string): string | undefined {
  const [, bracketed, bare] = IPV6.exec(text) ?? []
  const v4 = IPV4.exec(bracketed ?? text)?.[1]
  if (v4) return v4.split('.').every((byte) => `${Number(byte) & 255}` === byte) ? v4 : undefined
  const v6 = (bracketed ?? bare)?.toLowerCase()
  return v6 && URL.canParse(`http://[${v6}]`) ? v6 : undefined
}
