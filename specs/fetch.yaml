source: Fetch Standard
clauses:
  response-task:
    area: Storage and network
    rule: fetch() settles in a networking task. Two fetches may finish in either order.
    url: https://fetch.spec.whatwg.org/#fetch-finale
    strength: normative

  body-task:
    area: Storage and network
    rule: Reading a whole body settles in a task, even if all its bytes are already there.
    url: https://fetch.spec.whatwg.org/#body-fully-read
    strength: normative

  abort:
    area: Storage and network
    rule: Aborting a fetch rejects its promise at once, ahead of the signal's abort event.
    url: https://fetch.spec.whatwg.org/#abort-fetch
    strength: normative
