title: A rejection in a beforeExit listener is reported before exit
host: node
spec: [node/before-exit-drains, node/rejections-after-drain]
why: The drain after beforeExit is a full one.
code: |
  process.on('unhandledRejection', () => log('unhandled'));
  process.on('exit', () => log('exit'));
  process.once('beforeExit', async () => { throw new Error('rejected'); });
expect:
  order: [unhandled, exit]
