title: A shorter timer that is set second may still run second
host: node
spec: [node/timer-may-be-late]
why: If the process stalls for 5 ms between the two lines, the long timer expires first.
code: |
  setTimeout(() => log('long'), 10);
  setTimeout(() => log('short'), 5);
expect:
  oneOf:
    - [short, long]
    - [long, short]
