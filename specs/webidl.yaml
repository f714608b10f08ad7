source: Web IDL Standard
clauses:
  integer-conversion:
    area: Timers
    rule: 'A delay is converted to a 32-bit integer: text is parsed, a fraction is cut off, NaN and infinity become zero, and larger numbers wrap around.'
    url: https://webidl.spec.whatwg.org/#abstract-opdef-converttoint
    strength: normative

  report-after-cleanup:
    area: Microtasks
    rule: A callback that throws is cleaned up after before its exception is reported, so its microtasks can run before the error event.
    url: https://webidl.spec.whatwg.org/#invoke-a-callback-function
    strength: normative
