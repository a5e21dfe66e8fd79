/** Delivers what is published. crossws's own way would go around `send`, and on Bun reach every namespace. */
import type { Peer } from 'crossws'
import { toMessage } from '../message.ts'
import type { Published, Sync } from '../sync.ts'

type Publish = Peer['publish']

export function publisher(
  peer: Peer,
  sync: Sync | undefined,
  report: (error: Error) => void,
): Publish {
  return (topic, given, options) => {
    const data = toMessage(given)
    for (const other of peer.peers)
      if (other !== peer && other.topics.has(topic)) other.send(data, options)
    sync?.publish({ namespace: peer.namespace, topic, data }, report)
  }
}

/** For what another server has published. As in crossws, an empty namespace means all. */
export function deliver(
  rooms: Map<string, Set<Peer>>,
  { namespace, topic, data }: Published,
): void {
  for (const room of namespace ? [rooms.get(namespace) ?? []] : rooms.values()) {
    for (const peer of room) if (peer.topics.has(topic)) peer.send(data)
  }
}
