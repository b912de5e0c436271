export { json } from './format/json.js'
export type { Document } from './source/config.js'
export type { Location } from './source/location.js'
