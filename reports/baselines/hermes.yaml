# Known failures, by runtime and case. "tickcheck run --baseline FILE --update-baseline" rewrites the
# statuses, and keeps reasons, comments and "intermittent: true", which lets a case pass as well.
format: 1
runtimes:
  hermes:
    ecmascript/await/conversion-throws:
      status: fail
      reason: An exception from converting an await's operand bypasses the function's own catch.
    ecmascript/await/return-promise:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/await/thenable:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/await/thenable-gives-promise:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/combinators/all-rejects-with-first:
      status: fail
      reason: Promise.all takes plain values and settled promises at once, without a job.
    ecmascript/combinators/closes-iterator/all:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/closes-iterator/race:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/eager-callback-does-not-end-it:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/iterator-throws/all:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/iterator-throws/race:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/nested:
      status: fail
      reason: Promise.all takes plain values and settled promises at once, without a job.
    ecmascript/combinators/plain-values-take-a-job/all:
      status: fail
      reason: Promise.all takes plain values and settled promises at once, without a job.
    ecmascript/combinators/race-thenable-loses:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/combinators/resolve-read-once/all:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/resolve-read-once/race:
      status: fail
      reason: Its combinators are a library's, which copy the input to an array and ignore the receiver and its resolve.
    ecmascript/combinators/thenable-element/all:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/combinators/thenable-element/race:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/finally/callback-returns-promise/fulfilled:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/finally/callback-returns-promise/rejected:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/finally/callback-returns-thenable:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/finally/calls-then-on-result:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/finally/passes-outcome-on/fulfilled:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/finally/passes-outcome-on/rejected:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/finally/waits-for-cleanup:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/finally/without-callback:
      status: fail
      reason: finally calls its argument even when that is not callable, and so rejects.
    ecmascript/resolve/follower-subscribes-late:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/resolve/handler-returns-promise:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/resolve/nested-promises:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/resolve/with-pending-promise:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/resolve/with-settled-promise/fulfilled:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/resolve/with-settled-promise/rejected:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/subclass/async-return-calls-then:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/subclass/await-ignores-own-then:
      status: fail
      reason: await goes through the promise's then, as in a library.
    ecmascript/subclass/await-reads-constructor:
      status: fail
      reason: await goes through the promise's then, as in a library.
    ecmascript/subclass/resolve-calls-own-then:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/subclass/resolve-calls-patched-prototype:
      status: fail
      reason: Adopts a native promise's state directly, without the jobs that call its then and pass its outcome on.
    ecmascript/thenables/callback-queues-at-once:
      status: fail
      reason: Calls a thenable's then within the resolve call, so its callback comes before the reaction is added.
    ecmascript/thenables/called-for-unused-promise:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/called-from-a-job/promise-resolve:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/called-from-a-job/resolve-function:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/nested:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/returned-from-handler:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/then-read-at-once:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
    ecmascript/thenables/then-throws:
      status: fail
      reason: Calls a thenable's then within the resolve call, not from a job.
