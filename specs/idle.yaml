source: requestIdleCallback()
clauses:
  callback-order:
    area: Scheduling
    rule: Idle callbacks run in the order in which they were requested, each in a task of its own.
    url: https://w3c.github.io/requestidlecallback/#invoke-idle-callbacks-algorithm
    strength: normative

  next-period:
    area: Scheduling
    rule: A callback requested during an idle period waits for the next one.
    url: https://w3c.github.io/requestidlecallback/#start-an-idle-period-algorithm
    strength: normative

  period-choice:
    area: Scheduling
    rule: The browser may put off an idle period or end it early, so other tasks may run before or between idle callbacks.
    url: https://w3c.github.io/requestidlecallback/#start-an-idle-period-algorithm
    strength: normative
    freedom: true

  timeout:
    area: Scheduling
    rule: Once its timeout has passed, a callback that is still waiting may run without an idle period, with didTimeout set. Either way it runs once.
    url: https://w3c.github.io/requestidlecallback/#invoke-idle-callback-timeout-algorithm
    strength: normative

  timeout-order:
    area: Scheduling
    rule: Callbacks time out in the order of their deadlines, so an overdue one is not overtaken by a later one with a shorter timeout.
    url: https://w3c.github.io/requestidlecallback/#the-requestidlecallback-method
    strength: normative

  cancel:
    area: Scheduling
    rule: A cancelled idle callback does not run, even if its idle period has begun.
    url: https://w3c.github.io/requestidlecallback/#the-cancelidlecallback-method
    strength: normative
