export { dotenv } from './format/dotenv.js'
export type { Document } from './source/config.js'
export type { Location } from './source/location.js'
