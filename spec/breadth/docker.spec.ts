import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help } from '../support/results.js'
import * as blanks from './blanks.js'
import { docker, type run } from './docker.js'
import { answers, type Lines, reads, refuses } from './support.js'

const attended = { interactive: true, tty: true }

reads(docker, 'run', blanks.run, [
  ['docker run hello-world', { image: 'hello-world' }],
  [
    'docker run -it --rm -e A=1 -e B -p 80:80 img ls -l',
    {
      ...attended,
      rm: true,
      env: [
        ['A', some('1')],
        ['B', none],
      ],
      publish: ['80:80'],
      image: 'img',
      command: ['ls', '-l'],
    },
  ],
  ['docker run -h host img', { hostname: some('host'), image: 'img' }],
  [
    'docker run -dp 127.0.0.1:80:80/tcp --name web nginx',
    { detach: true, publish: ['127.0.0.1:80:80/tcp'], name: some('web'), image: 'nginx' },
  ],
  ['docker run node --version', { image: 'node', command: ['--version'] }],
  ['docker run curl --help', { image: 'curl', command: ['--help'] }],
  ['docker run -d redis --appendonly yes', { detach: true, image: 'redis', command: ['--appendonly', 'yes'] }],
  ['docker run postgres -p 5433 -d 2', { image: 'postgres', command: ['-p', '5433', '-d', '2'] }],
  ['docker run img -- x', { image: 'img', command: ['--', 'x'] }],
  ['docker run --rm -- img npm test -- -u', { rm: true, image: 'img', command: ['npm', 'test', '--', '-u'] }],
  [
    'docker run -v "/my app:/app" -w /app -u 1000:1000 node sh -c "npm ci && npm test"',
    {
      volume: ['/my app:/app'],
      workdir: some('/app'),
      user: some('1000:1000'),
      image: 'node',
      command: ['sh', '-c', 'npm ci && npm test'],
    },
  ],
  ['docker run -ti --entrypoint "" img bash', { ...attended, entrypoint: some(''), image: 'img', command: ['bash'] }],
  [
    'docker run --net=host --restart on-failure:3 --pull always img',
    { network: 'host', restart: 'on-failure:3', pull: 'always', image: 'img' },
  ],
  [
    'docker run -m512m --memory-swap -1 --cpus .5 img',
    { memory: some('512m'), memorySwap: some('-1'), cpus: some(0.5), image: 'img' },
  ],
  ['docker run --sig-proxy=false -d=true -p=80 img', { sigProxy: false, detach: true, publish: ['80'], image: 'img' }],
  [
    'docker run -e OPTS=-Da=b -e EMPTY= -l tier=web img',
    {
      env: [
        ['OPTS', some('-Da=b')],
        ['EMPTY', some('')],
      ],
      label: [['tier', 'web']],
      image: 'img',
    },
  ],
  [
    'docker run --mount type=tmpfs,dst=/tmp --cap-add NET_ADMIN,SYS_TIME img',
    { mount: ['type=tmpfs,dst=/tmp'], capAdd: ['NET_ADMIN', 'SYS_TIME'], image: 'img' },
  ],
  [
    'docker -D run --health-cmd "pg_isready -q" --health-interval 1m30s db',
    { healthCmd: some('pg_isready -q'), healthInterval: some(90_000), image: 'db' },
  ],
] satisfies Lines<typeof run>)

reads(docker, 'container run', blanks.run, [
  [
    'docker container run -P --platform linux/arm64 img',
    { publishAll: true, platform: some('linux/arm64'), image: 'img' },
  ],
] satisfies Lines<typeof run>)

answers(docker, [
  ['docker run --help', help('run')],
  ['docker -h', help('')],
  ['docker -v', { _tag: 'Version', version: '28.0.0' }],
])

refuses(docker, [
  ['docker run -it', 'missing <image>'],
  ['docker run -rm img', 'unknown flag -rm', 'Did you mean --rm?'],
  ['docker run --nmae web img ls -l', 'unknown flag --nmae', 'Did you mean --name?'],
  ['docker run --name -d img', '--name needs a value', 'If "-d" is the value, write --name=-d'],
  ['docker run -p http img', '--publish must be [[ip:]host:]container (got "http")'],
  ['docker run —rm img', 'unknown flag —rm', 'Did you mean --rm?'],
  ['docker --rm run img', 'unknown flag --rm', "--rm is a flag of 'docker run': put it after 'run'"],
])

test.run()
