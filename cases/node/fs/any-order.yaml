title: Two file operations may call back in either order
host: node
spec: [node/fs-any-order]
why: They run on different threads of the pool. Only starting one from the other's callback orders them.
code: |
  const fs = require('fs');
  const first = () => log('first'), second = () => log('second');
each:
  callbacks: |
    fs.stat(__filename, first);
    fs.stat(__filename, second);
  promises:
    spec: [node/fs-promises]
    code: |
      fs.promises.stat(__filename).then(first);
      fs.promises.stat(__filename).then(second);
  read-then-stat: |
    fs.readFile(__filename, first);
    fs.stat(__filename, second);
expect:
  oneOf:
    - [first, second]
    - [second, first]
