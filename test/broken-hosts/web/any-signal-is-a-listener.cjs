// AbortSignal.any follows its sources with ordinary listeners, so it fires among theirs.
AbortSignal.any = (sources) => {
  const controller = new AbortController();
  for (const source of sources) {
    if (source.aborted) controller.abort(source.reason);
    source.addEventListener('abort', () => controller.abort(source.reason));
  }
  return controller.signal;
};
