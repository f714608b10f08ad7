title: An older timer can pull a longer one ahead of a shorter one that was set before it
host: node
spec: [node/timer-list-runs-all-due, node/timer-lists-by-expiry, node/timer-may-be-late]
why: It happens when the long timer is already due as its list runs, which takes a stall. HTML forbids this order.
code: |
  setTimeout(() => log('old'), 10);
  spin(12);
  setTimeout(() => log('short'), 5);
  setTimeout(() => log('long'), 10);
expect:
  oneOf:
    - [old, short, long]
    - [old, long, short]
