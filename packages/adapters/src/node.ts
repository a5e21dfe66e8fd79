export { fromConnect, nodeOf } from './node/connect.ts'
export { toListener } from './node/listener.ts'
export { type ServeOptions, type Server, serve } from './node/serve.ts'
