// A next that finds an async generator busy waits for the previous answer's promise, not in the queue.
const prototype = Object.getPrototypeOf(async function* () {}).prototype;
const { next } = prototype;
const unanswered = new WeakMap();
prototype.next = function (value) {
  const resume = () => next.call(this, value);
  const answer = unanswered.get(this)?.then(resume, resume) ?? resume();
  const forget = () => unanswered.get(this) === answer && unanswered.delete(this);
  unanswered.set(this, answer);
  answer.then(forget, forget);
  return answer;
};
