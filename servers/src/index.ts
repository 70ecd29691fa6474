export { ENGINES, type EngineName } from './engines/index.js'
export { canStartLocally, startLocally, type LocalNode, type LocalServer } from './local.js'
export { describeServers, serverUrl, startServers, type Servers } from './servers.js'
