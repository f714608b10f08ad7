source: Node.js 26 streams, network, processes and threads
clauses:
  readable-flows-later:
    area: Streams
    rule: A data listener starts the flow in a tick, not during the call that adds it.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/streams/readable.js#L1365
    strength: observed

  readable-end:
    area: Streams
    rule: end is emitted only when all the data has been consumed.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#event-end
    strength: documented

  close-is-last:
    area: Streams
    rule: A stream that has ended, finished or failed destroys itself, and close is the last event that it emits.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#event-close_1
    strength: documented

  write-callback-deferred:
    area: Streams
    rule: A write's callback runs after the next buffered write has started and after any drain event, and in a
      tick if the write completed synchronously.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/streams/writable.js#L659
    strength: observed

  writes-one-at-a-time:
    area: Streams
    rule: Writes are handed over one at a time, in order. The rest are buffered until the current one calls back.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#writable_writechunk-encoding-callback
    strength: documented

  cork:
    area: Streams
    rule: A corked stream holds its writes until uncork has been called as often as cork.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#writablecork
    strength: documented

  finish-after-final:
    area: Streams
    rule: After end, final runs once every write is done, and finish waits for its callback.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#writable_finalcallback
    strength: documented

  write-error-callback-first:
    area: Streams
    rule: The callback of a write that fails is called asynchronously, and before error is emitted.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#writablewritechunk-encoding-callback
    strength: documented

  transform-flush:
    area: Streams
    rule: A transform's flush runs when all that was written has been transformed, and before end.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#transform_flushcallback
    strength: documented

  destroy-on-tick:
    area: Streams
    rule: destroy calls the stream's own destroy at once, and emits error and close together in a tick after that
      has called back.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/streams/destroy.js#L90
    strength: observed

  pipe-backpressure:
    area: Streams
    rule: pipe stops reading while the destination is full, resumes when it has drained, and ends it when the
      source ends.
    url: https://nodejs.org/docs/latest-v26.x/api/stream.html#readablepipedestination-options
    strength: documented

  pipeline-callback-last:
    area: Streams
    rule: pipeline destroys its streams when one fails, and calls back in a tick after they have closed.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/streams/pipeline.js#L190
    strength: observed

  listen-on-tick:
    area: Network
    rule: listening is emitted from a tick. If an IP address was given, an earlier tick passes it through the
      lookup first.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/net.js#L2340
    strength: observed

  server-close:
    area: Network
    rule: A server emits close only after its last connection has ended.
    url: https://nodejs.org/docs/latest-v26.x/api/net.html#serverclosecallback
    strength: documented

  server-close-on-tick:
    area: Network
    rule: A server with no connections emits close from a tick.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/net.js#L2933
    strength: observed

  socket-events:
    area: Network
    rule: A socket emits connect, ready, its data, end and close, in that order.
    url: https://nodejs.org/docs/latest-v26.x/api/net.html#class-netsocket
    strength: documented

  socket-error-then-close:
    area: Network
    rule: A socket that emits error emits close afterwards.
    url: https://nodejs.org/docs/latest-v26.x/api/net.html#event-error_1
    strength: documented

  socket-read-is-callback:
    area: Network
    rule: Each read from a socket is a callback of its own, followed by a drain.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/stream_base_commons.js#L172
    strength: observed

  http-server-events:
    area: Network
    rule: A request emits end and close once its body has been read, without waiting for the response, which emits
      finish and then close.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/http/server.js#L1205
    strength: observed

  http-client-events:
    area: Network
    rule: A client request emits socket, then response, whose data and end follow, and last close. If the
      connection is lost before a response, error takes its place.
    url: https://nodejs.org/docs/latest-v26.x/api/http.html#httprequesturl-options-callback
    strength: documented

  http-client-cut-off:
    area: Network
    rule: If the connection is lost during a response, the response emits aborted, the request close, and the
      response error and close.
    url: https://nodejs.org/docs/latest-v26.x/api/http.html#httprequesturl-options-callback
    strength: documented

  dgram-events:
    area: Network
    rule: A datagram socket emits listening before any message, and close after the last.
    url: https://nodejs.org/docs/latest-v26.x/api/dgram.html#class-dgramsocket
    strength: documented

  dgram-send-defers:
    area: Network
    rule: A send that completes at once calls back from a tick.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/dgram.js#L834
    strength: observed

  child-spawn-first:
    area: Child processes and signals
    rule: spawn comes before every other event of a child and before any of its output.
    url: https://nodejs.org/docs/latest-v26.x/api/child_process.html#event-spawn
    strength: documented

  child-close-last:
    area: Child processes and signals
    rule: A child emits close after exit, or after error if it could not start, and only when its output streams
      have closed.
    url: https://nodejs.org/docs/latest-v26.x/api/child_process.html#event-close
    strength: documented

  child-exit-or-output:
    area: Child processes and signals
    rule: A child's output may still be arriving when exit is emitted.
    url: https://nodejs.org/docs/latest-v26.x/api/child_process.html#event-exit
    strength: documented
    freedom: true

  child-exit-is-callback:
    area: Child processes and signals
    rule: A child's exit is a callback of the poll phase. With no stream left open, close is emitted in that same
      callback.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/child_process.js#L300
    strength: observed

  child-start-on-tick:
    area: Child processes and signals
    rule: spawn, or the error of a child that could not start, is emitted from a tick.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/child_process.js#L385
    strength: observed

  child-messages:
    area: Child processes and signals
    rule: Messages over the IPC channel are emitted in order, from ticks, and before disconnect.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/child_process.js#L649
    strength: observed

  stdin-is-stream:
    area: Child processes and signals
    rule: "Piped standard input is a socket: its data and end arrive as I/O callbacks."
    url: https://nodejs.org/docs/latest-v26.x/api/process.html#processstdin
    strength: documented

  signal-in-poll:
    area: Child processes and signals
    rule: A signal's listeners run in the poll phase, never in the middle of other code, and do not keep the loop
      alive.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/process/signal.js#L22
    strength: observed

  worker-events:
    area: Workers and watchers
    rule: A worker emits online when it starts running its code. Every message that it posted is emitted before
      exit, which is its last event.
    url: https://nodejs.org/docs/latest-v26.x/api/worker_threads.html#event-exit
    strength: documented

  worker-ports-race:
    area: Workers and watchers
    rule: online and a worker's messages travel through different ports, so a message may be emitted before online.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/worker.js#L390
    strength: observed
    freedom: true

  worker-error-then-exit:
    area: Workers and watchers
    rule: An uncaught exception ends a worker, which emits error and then exit.
    url: https://nodejs.org/docs/latest-v26.x/api/worker_threads.html#event-error
    strength: documented

  worker-entry-drain:
    area: Workers and watchers
    rule: A worker's CommonJS entry runs inside a message callback, so its ticks precede its microtasks and its
      immediates precede its timers.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/main/worker_thread.js#L92
    strength: observed

  worker-own-loop:
    area: Workers and watchers
    rule: A worker runs its own event loop on its own thread, whatever the parent is doing.
    url: https://nodejs.org/docs/latest-v26.x/api/worker_threads.html#worker-threads
    strength: documented

  watch-in-poll:
    area: Workers and watchers
    rule: A file watcher reports a change from the poll phase, and emits close from a tick.
    url: https://github.com/nodejs/node/blob/v26.15.1/lib/internal/fs/watchers.js#L251
    strength: observed
