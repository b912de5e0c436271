import { main } from 'clip-ts'
import { app } from './app.mjs'

await main(app)
