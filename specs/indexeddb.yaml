source: Indexed Database API
clauses:
  cleanup:
    area: Storage and network
    rule: A new transaction takes requests until the end of the next microtask checkpoint, and none after it.
    url: https://w3c.github.io/IndexedDB/#cleanup-indexed-database-transactions
    strength: normative

  active-during-event:
    area: Storage and network
    rule: A transaction is active again while a request's event is dispatched, which includes its listeners' microtasks.
    url: https://w3c.github.io/IndexedDB/#fire-a-success-event
    strength: normative

  request-order:
    area: Storage and network
    rule: A transaction's requests report in the order in which they were made, and complete fires after the last.
    url: https://w3c.github.io/IndexedDB/#transaction-lifecycle
    strength: normative

  transaction-order:
    area: Storage and network
    rule: A transaction waits for every older one that shares a store with it, unless both only read.
    url: https://w3c.github.io/IndexedDB/#transaction-scheduling
    strength: normative

  abort:
    area: Storage and network
    rule: Aborting a transaction queues an error event for each unfinished request, in order, and then its abort event.
    url: https://w3c.github.io/IndexedDB/#abort-a-transaction
    strength: normative
