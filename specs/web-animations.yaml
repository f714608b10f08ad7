source: Web Animations
clauses:
  events:
    area: Rendering
    rule: A frame updates its animations, runs a microtask checkpoint, and then fires their queued events, sorted by the time for which each was scheduled.
    url: https://drafts.csswg.org/web-animations-1/#update-animations-and-send-events
    strength: normative

  finish-notification:
    area: Rendering
    rule: A finished animation resolves its promise at once or from a microtask, and queues its finish event for the next frame.
    url: https://drafts.csswg.org/web-animations-1/#finish-notification-steps
    strength: normative
