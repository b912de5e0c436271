export type { Document, Location } from '../../../index.js'
export { toml } from './toml.js'
