/** Both are PEM, as text or as the bytes of a file. */
export interface TlsOptions {
  /** The private key, not encrypted. */
  key: string | Uint8Array
  /** The certificate, and then any that lead to its authority. */
  cert: string | Uint8Array
}

export interface Pem {
  key: string
  cert: string
}

const BLOCKS = {
  key: /-----BEGIN [A-Z ]*PRIVATE KEY-----.*?-----END [A-Z ]+-----\s*/gs,
  cert: /-----BEGIN [A-Z ]*CERTIFICATE-----.*?-----END [A-Z ]+-----\s*/gs,
}

/** Left to themselves, some runtimes start with a bad key and then fail every handshake. */
export async function readTls(given: TlsOptions): Promise<Pem> {
  const other = Object.keys(Object(given)).find((name) => name !== 'key' && name !== 'cert')
  if (typeof given !== 'object' || given === null || other !== undefined) {
    const advice = 'For more, give toListener(app) to a server of your own.'
    throw new TypeError(`tls takes { key, cert }${other ? `, and no "${other}"` : ''}. ${advice}`)
  }
  const { createPrivateKey, X509Certificate } = await import('node:crypto')
  const [key, privateKey] = parsePem(
    given.key,
    'key',
    'an unencrypted private key',
    createPrivateKey,
  )
  const [cert, certificate] = parsePem(
    given.cert,
    'cert',
    'a certificate',
    (pem) => new X509Certificate(pem),
  )
  if (!certificate.checkPrivateKey(privateKey)) {
    throw new TypeError('tls.key does not belong to the first certificate in tls.cert.')
  }
  return { key, cert }
}

function parsePem<T>(
  given: unknown,
  name: keyof Pem,
  what: string,
  parse: (pem: string) => T,
): [string, T] {
  const text = given instanceof Uint8Array ? Buffer.from(given).toString() : String(given)
  // One file may hold both, which Deno does not take.
  const pem = text.match(BLOCKS[name])?.join('') ?? text
  try {
    return [pem, parse(pem)]
  } catch (cause) {
    const message = `tls.${name} is not ${what} in PEM form. Give the file's contents, not its path.`
    throw new TypeError(message, { cause })
  }
}
