source: CSSOM View Module
clauses:
  resize:
    area: Rendering
    rule: A window whose viewport has changed size fires one resize event in its next frame.
    url: https://drafts.csswg.org/cssom-view/#document-run-the-resize-steps
    strength: normative

  scroll:
    area: Rendering
    rule: Each target that has scrolled fires one scroll event in the next frame, in the order in which they first scrolled.
    url: https://drafts.csswg.org/cssom-view/#document-run-the-scroll-steps
    strength: normative

  media-queries:
    area: Rendering
    rule: Media query lists whose result has changed fire change in the next frame, oldest list first.
    url: https://drafts.csswg.org/cssom-view/#evaluate-media-queries-and-report-changes
    strength: normative
