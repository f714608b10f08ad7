source: Intersection Observer
clauses:
  task:
    area: Rendering
    rule: A frame only computes intersections. One later task calls all the observers of a document.
    url: https://w3c.github.io/IntersectionObserver/#queue-intersection-observer-task
    strength: normative
