import type { Buffer } from 'node:buffer'
import { HOSTNAME } from '../servers/server.ts'
import { type Reply, ReplyReader } from './replies.ts'

interface Socket {
  write(bytes: Uint8Array, offset: number, length: number): number
  terminate(): void
}

declare const Bun: {
  connect(options: {
    hostname: string
    port: number
    socket: {
      data(socket: Socket, bytes: Buffer): void
      close(): void
      error(socket: Socket, error: Error): void
    }
  }): Promise<Socket>
}

/** A keep-alive connection on Bun's raw sockets, which put no stream in the way. */
export class Connection {
  onReply: (reply: Reply) => void = () => {}
  onFailure: (error: Error) => void = () => {}
  #socket: Socket | undefined

  static async open(port: number): Promise<Connection> {
    const connection = new Connection()
    const reader = new ReplyReader()
    connection.#socket = await Bun.connect({
      hostname: HOSTNAME,
      port,
      socket: {
        data(_, bytes) {
          reader.push(bytes.toString('latin1'))
          for (let reply = reader.next(); reply; reply = reader.next()) connection.onReply(reply)
        },
        close: () => connection.onFailure(new Error('it closed a connection')),
        error: (_, error) => connection.onFailure(error),
      },
    })
    return connection
  }

  /** Nothing else is in flight, so the kernel has room for all of it. */
  send(bytes: Uint8Array, length: number): void {
    if (this.#socket?.write(bytes, 0, length) !== length) {
      this.onFailure(new Error('it did not take a whole request'))
    }
  }

  close(): void {
    this.#socket?.terminate()
  }
}
