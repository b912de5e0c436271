export type { Document, Location } from '../../../index.js'
export { dotenv } from './dotenv.js'
