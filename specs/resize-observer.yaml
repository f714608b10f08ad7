source: Resize Observer
clauses:
  broadcast:
    area: Rendering
    rule: Resize observers are called in the order in which they were created, each once with all its changed elements.
    url: https://drafts.csswg.org/resize-observer-1/#broadcast-resize-notifications-h
    strength: normative
