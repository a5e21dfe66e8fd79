// Node's own modules, each loaded at its first use. An `import` would also read every export, and on
// Node 26 the WebSocket exports of `node:http` load all of undici, which doubles the time to start.
export const http = () => process.getBuiltinModule('node:http')
export const net = () => process.getBuiltinModule('node:net')
export const querystring = () => process.getBuiltinModule('node:querystring')
