source: Long Tasks API
clauses:
  report:
    area: Event loop
    rule: A task that takes 50 ms or more, its microtasks included, is reported to observers in a later task.
    url: https://w3c.github.io/longtasks/#report-long-tasks
    strength: normative
