source: DOM Standard
clauses:
  dispatch-is-synchronous:
    area: Events
    rule: dispatchEvent calls every listener before it returns, also from inside another listener.
    url: https://dom.spec.whatwg.org/#dom-eventtarget-dispatchevent
    strength: normative

  listener-order:
    area: Events
    rule: A target's listeners run in the order in which they were added.
    url: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke
    strength: normative

  listener-duplicate:
    area: Events
    rule: Adding a listener that the target already has changes nothing, not even its place.
    url: https://dom.spec.whatwg.org/#add-an-event-listener
    strength: normative

  listener-snapshot:
    area: Events
    rule: A listener added while the target's listeners are running is not called in that pass.
    url: https://dom.spec.whatwg.org/#concept-event-listener-invoke
    strength: normative

  listener-removed:
    area: Events
    rule: A listener removed during a dispatch is not called.
    url: https://dom.spec.whatwg.org/#remove-an-event-listener
    strength: normative

  listener-once:
    area: Events
    rule: A once listener is removed before it is called.
    url: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke
    strength: normative

  listener-exception:
    area: Events
    rule: An exception in a listener is reported at once, and the next listener still runs.
    url: https://dom.spec.whatwg.org/#concept-event-listener-inner-invoke
    strength: normative

  listener-signal:
    area: Events
    rule: Aborting a listener's signal removes the listener before the abort event fires.
    url: https://dom.spec.whatwg.org/#add-an-event-listener
    strength: normative

  event-path:
    area: Events
    rule: 'An event follows a path fixed at the start: capturing listeners from the root down to the target, then the others from the target up.'
    url: https://dom.spec.whatwg.org/#concept-event-dispatch
    strength: normative

  stop-propagation:
    area: Events
    rule: stopPropagation lets the current pass over a target's listeners finish, and ends the dispatch there.
    url: https://dom.spec.whatwg.org/#dom-event-stoppropagation
    strength: normative

  stop-immediate-propagation:
    area: Events
    rule: stopImmediatePropagation ends the dispatch after the running listener.
    url: https://dom.spec.whatwg.org/#dom-event-stopimmediatepropagation
    strength: normative

  activation-behavior:
    area: Events
    rule: An element's activation behavior runs after all listeners of the click, unless one has cancelled it by then.
    url: https://dom.spec.whatwg.org/#eventtarget-activation-behavior
    strength: normative

  signal-abort:
    area: Events
    rule: The first abort() runs the signal's abort steps and then fires abort, before it returns. Later calls do nothing.
    url: https://dom.spec.whatwg.org/#abortcontroller-signal-abort
    strength: normative

  dependent-signals:
    area: Events
    rule: Signals from AbortSignal.any are all marked aborted before any event fires, and fire theirs after the source's, oldest first.
    url: https://dom.spec.whatwg.org/#create-a-dependent-abort-signal
    strength: normative

  abort-timeout:
    area: Timers
    rule: AbortSignal.timeout aborts in a task on the timer task source. Such timeouts are ordered among themselves, and not against setTimeout.
    url: https://dom.spec.whatwg.org/#dom-abortsignal-timeout
    strength: normative

  mutation-microtask:
    area: Microtasks
    rule: The first mutation, observed or not, queues one microtask, which serves all observers and every mutation made until it starts.
    url: https://dom.spec.whatwg.org/#queue-a-mutation-observer-compound-microtask
    strength: normative

  mutation-observer-order:
    area: Microtasks
    rule: That microtask calls each observer once, with all its records, in the order in which the observers got their first.
    url: https://dom.spec.whatwg.org/#notify-mutation-observers
    strength: normative

  mutation-during-notify:
    area: Microtasks
    rule: A mutation made by an observer queues a new microtask, though an observer still to be called in this one gets its record now.
    url: https://dom.spec.whatwg.org/#notify-mutation-observers
    strength: normative

  mutation-take-records:
    area: Microtasks
    rule: An observer whose records were taken, or dropped by disconnect(), is not called for them.
    url: https://dom.spec.whatwg.org/#dom-mutationobserver-takerecords
    strength: normative

  transient-observer:
    area: Microtasks
    rule: A subtree observer goes on seeing a removed node until the observer's next notification.
    url: https://dom.spec.whatwg.org/#transient-registered-observer
    strength: normative

  slotchange:
    area: Microtasks
    rule: slotchange fires once for each changed slot, in the mutation observers' microtask, after the observers.
    url: https://dom.spec.whatwg.org/#signal-a-slot-change
    strength: normative

  post-connection-steps:
    area: Documents
    rule: Nodes inserted together are all in the tree before the first of their scripts runs.
    url: https://dom.spec.whatwg.org/#concept-node-post-connection-ext
    strength: normative
