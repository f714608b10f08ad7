# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  zone.js:
    ecmascript/combinators/closes-iterator/all:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/closes-iterator/all-settled:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/closes-iterator/any:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/closes-iterator/race:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/eager-callback-does-not-end-it:
      status: fail
      reason: Promise.all does not use the constructor that it is called on.
    ecmascript/combinators/iterator-throws/all:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/iterator-throws/all-settled:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/iterator-throws/any:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/iterator-throws/race:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/race-thenable-loses:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/combinators/resolve-read-once/all:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/resolve-read-once/all-settled:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/resolve-read-once/any:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/resolve-read-once/race:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/subscribes-while-iterating/all:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/subscribes-while-iterating/all-settled:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/subscribes-while-iterating/any:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/subscribes-while-iterating/race:
      status: fail
      reason: The CommonJS bundle's combinators index their argument like an array, so a generator counts as empty.
    ecmascript/combinators/thenable-element/all:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/combinators/thenable-element/all-settled:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/combinators/thenable-element/any:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/combinators/thenable-element/race:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/finally/callback-returns-promise/fulfilled:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/finally/callback-returns-promise/rejected:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/finally/callback-returns-thenable:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/finally/calls-then-on-result:
      status: fail
      reason: finally does not call then on the promise that its callback returns.
    ecmascript/finally/passes-outcome-on/fulfilled:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/finally/passes-outcome-on/rejected:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/finally/waits-for-cleanup:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/resolve/follower-subscribes-late:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
    ecmascript/resolve/handler-returns-promise:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
    ecmascript/resolve/nested-promises:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
    ecmascript/resolve/reject-does-not-unwrap:
      status: fail
      reason: Rejecting with an object reads its then.
    ecmascript/resolve/with-settled-promise/fulfilled:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
    ecmascript/resolve/with-settled-promise/rejected:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
    ecmascript/subclass/catch-and-finally-call-then:
      status: fail
      reason: finally does not call the promise's own then.
    ecmascript/subclass/finally-converts-with-species:
      status: fail
      reason: finally passes an outcome on in fewer jobs than the spec's.
    ecmascript/subclass/reaction-calls-capability:
      status: fail
      reason: then does not make its promise with the species of the promise's constructor.
    ecmascript/subclass/resolve-across-classes/base-to-subclass:
      status: fail
      reason: Promise.resolve of a promise of another class takes none of the two jobs of wrapping it.
    ecmascript/subclass/resolve-across-classes/subclass-to-base:
      status: fail
      reason: Promise.resolve of a promise of another class takes none of the two jobs of wrapping it.
    ecmascript/subclass/resolve-calls-own-then:
      status: fail
      reason: A promise adopts another of the library's without calling its then.
    ecmascript/subclass/resolve-calls-patched-prototype:
      status: fail
      reason: A promise adopts another of the library's without calling its then.
    ecmascript/thenables/callback-queues-at-once:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/called-for-unused-promise:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/called-from-a-job/promise-resolve:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/called-from-a-job/resolve-function:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/nested:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/returned-from-handler:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/then-read-at-once:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/then-throws:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    web/abort/dependents-marked-first:
      status: fail
      reason: Node 20's AbortSignal.any marks a dependent as aborted only after the source's listeners.
    web/abort/listeners-removed-before-event:
      status: fail
      reason: Node's EventTarget removes a listener tied to a signal from an abort listener, not before the event.
    web/broadcast/message-by-message:
      status: fail
      reason: Node's BroadcastChannel gives one channel all its messages before the next gets any.
    web/events/added-during-dispatch:
      status: fail
      reason: Node's EventTarget calls a listener that was added during the dispatch.
    web/events/capture-first-at-target:
      status: fail
      reason: Node's EventTarget does not run capturing listeners first.
    web/events/handler-loses-place:
      status: fail
      reason: Node's event handlers keep their place after being set to null.
    web/events/removed-during-dispatch/added-again:
      status: fail
      reason: Node's EventTarget calls a listener that was removed and added again during the dispatch.
    web/microtasks/between-listeners/abort-timeout:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/microtasks/between-listeners/broadcast:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/microtasks/between-listeners/port:
      status: fail
      reason: Node's EventTarget runs no microtasks between the listeners of an event.
    web/nesting/clamped-beyond-depth-five/depth-12:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/clamped-beyond-depth-five/depth-6:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/nesting/interval-ticks-count:
      status: fail
      reason: Deeply nested timers are not clamped to 4 ms.
    web/ports/channels-share-one-order/both-directions:
      status: fail
      reason: Node delivers messages port by port, not in the order of their posting.
    web/ports/channels-share-one-order/two-channels:
      status: fail
      reason: Node delivers messages port by port, not in the order of their posting.
    web/ports/held-until-start:
      status: fail
      reason: Node starts a port as soon as it has a message listener.
    web/ports/started-late-keeps-its-place:
      status: fail
      reason: Each port has a queue of its own, in place of the one that untransferred ports share.
    web/ports/started-port-drops-unheard:
      status: fail
      reason: Node holds a started port's messages while it has no listener.
    web/timers/delay-is-an-integer/wrapping:
      status: fail
      reason: Its timers are Node's, where a delay beyond 32 bits becomes 1 ms instead of wrapping.
    web/timers/older-timer-pulls-none-ahead:
      status: fail
      reason: Its timers are Node's, which keeps a list per delay, so an older timer pulls a newer one ahead of a shorter one.
