# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  bluebird:
    ecmascript/combinators/all-fulfils-with-last:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/all-rejects-with-first:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/all-settled-waits-for-last:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/any-fulfils-with-first:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/closes-iterator/all:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/closes-iterator/all-settled:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/closes-iterator/any:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/closes-iterator/race:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/eager-callback-does-not-end-it:
      status: fail
      reason: Promise.all does not use the constructor that it is called on.
    ecmascript/combinators/iterator-throws/all:
      status: error
      reason: A combinator throws its iterator's exception instead of returning a rejected promise.
    ecmascript/combinators/iterator-throws/all-settled:
      status: error
      reason: A combinator throws its iterator's exception instead of returning a rejected promise.
    ecmascript/combinators/iterator-throws/any:
      status: error
      reason: A combinator throws its iterator's exception instead of returning a rejected promise.
    ecmascript/combinators/iterator-throws/race:
      status: error
      reason: A combinator throws its iterator's exception instead of returning a rejected promise.
    ecmascript/combinators/nested:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/plain-values-take-a-job/all:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/plain-values-take-a-job/all-settled:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/plain-values-take-a-job/any:
      status: fail
      reason: The combinators inspect their elements directly, and settle in another job than the spec's.
    ecmascript/combinators/race-thenable-loses:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/combinators/resolve-read-once/all:
      status: fail
      reason: The combinators do not use the resolve of the constructor that they are called on.
    ecmascript/combinators/resolve-read-once/all-settled:
      status: fail
      reason: The combinators do not use the resolve of the constructor that they are called on.
    ecmascript/combinators/resolve-read-once/any:
      status: fail
      reason: The combinators do not use the resolve of the constructor that they are called on.
    ecmascript/combinators/resolve-read-once/race:
      status: fail
      reason: The combinators do not use the resolve of the constructor that they are called on.
    ecmascript/combinators/subscribes-while-iterating/all:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/subscribes-while-iterating/all-settled:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/subscribes-while-iterating/any:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
    ecmascript/combinators/subscribes-while-iterating/race:
      status: fail
      reason: The combinators copy the iterable into an array first, and never call then on Bluebird's own promises.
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
    ecmascript/resolve/with-pending-promise:
      status: fail
      reason: A promise adopts another of the library's directly, without the jobs that the spec takes to call its then.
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
    ecmascript/subclass/species-before-reaction:
      status: fail
      reason: then does not make its promise with the species of the promise's constructor.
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
    ecmascript/thenables/passed-value-is-checked-again:
      status: fail
      reason: A value that passes through a link with no handler is not checked for then again.
    ecmascript/thenables/returned-from-handler:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/then-read-at-once:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
    ecmascript/thenables/then-read-once-a-link:
      status: fail
      reason: Does not read the then of a value that passes through a then with no handler.
    ecmascript/thenables/then-throws:
      status: fail
      reason: A thenable's then is called at once, not from a job of its own.
