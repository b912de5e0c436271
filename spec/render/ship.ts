import {
  arg,
  asAdvanced,
  asHidden,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  source,
  value,
  withAlias,
  withArg,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDeprecation,
  withDescription,
  withExample,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withPlaceholder,
  withSection,
  withSeparator,
  withShort,
  withSources,
  withSummary,
  withVersion,
} from 'clip-ts'

const upload = command.new(
  'upload',
  withAlias('up', 'push'),
  withSummary('Send files to a bucket'),
  withDescription(
    'Files that the bucket already has are skipped, so an upload that was interrupted can simply be started again.\n\n' +
      'Patterns work as in a shell:\n  *.html      one folder\n  **/*.css    every folder below, however deep the tree of files may go on',
  ),
  withFlag(
    flag.string(
      'token',
      asRequired,
      asSecret,
      withSummary('The access token'),
      withSources(source.env('SHIP_TOKEN', 'TOKEN')),
    ),
    flag.new(
      'region',
      value.oneOf('eu-west', 'us-east', 'ap-south'),
      withShort('r'),
      withDefault('eu-west'),
      withSummary('Where the bucket is'),
    ),
    flag.string(
      'tag',
      withShort('t'),
      withAlias('label'),
      withSeparator(','),
      withDefault(['web', 'static']),
      withSummary('Labels for the release'),
    ),
    flag.boolean('n', withSummary('Only say what would be sent')),
    flag.boolean('gzip', withDeprecation('files are always compressed')),
    flag.integer(
      'jobs',
      withShort('j'),
      withDefault(4),
      withSection('Network'),
      withSummary('Parallel transfers'),
      withDescription('More is faster on a good line, but some proxies refuse more than a handful of connections.'),
    ),
    flag.new(
      'timeout',
      value.duration,
      withDefault(90_000),
      withSection('Network'),
      withSummary('Give up after this long'),
    ),
    flag.new(
      'certificate-authority-bundle',
      value.path,
      withPlaceholder('pem-file'),
      withSection('Network'),
      withSummary('Trust these roots'),
    ),
    flag.integer('chunk-size', asAdvanced, withSection('Tuning'), withSummary('Bytes in each request')),
    flag.boolean('chaos', asHidden),
  ),
  withArg(
    arg.string('files', asRepeated, asRequired, withSummary('What to send')),
    arg.string('bucket', withSummary('Where it goes')),
  ),
  withExample(['--token', 'T', 'index.html', 'my site'], 'Send one page'),
  withExample(['--token', 'T', '-n', '*.css', 'assets']),
)

/** A program that uses every part of help. */
export const ship = command.new(
  'ship',
  withSummary('Publish static sites'),
  withVersion('2.1.0', withShort('V')),
  withFlag(flag.string('profile', withSummary('The account to use'))),
  withGlobalFlag(
    flag.count('verbose', withShort('v'), withSummary('Say more')),
    flag.new(
      'color',
      value.oneOf('auto', 'always', 'never'),
      withPlaceholder('when'),
      withImplicit('always'),
      withDefault('auto'),
    ),
  ),
  withCommand(
    upload,
    command.new('status', withSummary('Show the last release')),
    command.new('sync', withSummary('Mirror a folder'), withDeprecation('use upload')),
    command.new('login', withSection('Account'), withSummary('Store a token')),
    command.new(
      'exec',
      withSection('Account'),
      withSummary('Run a program with the token'),
      withArg(arg.rest('program')),
    ),
    command.new('gc', asAdvanced, withSummary('Delete unused files')),
    command.new('doctor', asHidden),
  ),
  withDefaultCommand('status'),
)

/** A program whose text takes more or fewer cells than it has letters. */
export const wide = command.new(
  '部署',
  withSummary('把静态网站发布到云端 🚀'),
  withDescription(
    '已经存在的文件会被跳过，所以中断的上传可以重新开始。请先运行「登录」命令，然后选择一个区域（默认是欧洲）。',
  ),
  withFlag(
    flag.string(
      '区域',
      withShort('r'),
      withSummary('サーバーのある地域を選びます。省略すると、いちばん近いデータセンターが使われます。'),
    ),
    flag.boolean(
      '🔥',
      withAlias('hot'),
      withSummary('Reload 👩‍👩‍👧‍👦 on every 🇯🇵 change ✅ until the watcher is stopped by hand'),
    ),
    flag.string(
      'cafe\u0301',
      withSummary('\x1b[1mBold words\x1b[22m take no more room than plain ones in a line that wraps'),
    ),
  ),
)
