source: CSS View Transitions Module Level 1
clauses:
  update-callback:
    area: Rendering
    rule: A view transition captures the old state in the next frame and calls its update callback in a task after that frame.
    url: https://drafts.csswg.org/css-view-transitions-1/#setup-view-transition
    strength: normative

  skip:
    area: Rendering
    rule: Skipping a view transition rejects its ready promise at once, and still calls its update callback, from a task.
    url: https://drafts.csswg.org/css-view-transitions-1/#skip-the-view-transition
    strength: normative
