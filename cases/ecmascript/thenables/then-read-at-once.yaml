title: A thenable's then is read once, within the resolve call, and called later
host: ecmascript
spec: [ecmascript/then-lookup, ecmascript/thenable-job, ecmascript/run-to-completion]
why: The job calls the function that was read, and does not look it up again.
code: |
  Promise.resolve({
    get then() {
      log('then read');
      return () => log('then called');
    },
  });
  log('script end');
expect:
  order: [then read, script end, then called]
