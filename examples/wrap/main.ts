import { main } from 'clip-ts'
import { app } from './app.js'

// What a signal means is for the child to decide, however long it takes.
await main(app, { signals: false })
